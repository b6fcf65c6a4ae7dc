package threadsheet.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import threadsheet.functions.Catalogue;
import threadsheet.functions.Example;
import threadsheet.functions.Parameter;
import threadsheet.functions.SheetFunction;
import threadsheet.functions.Topic;

/** Writes docs/functions.md: the rules that all functions share, then the catalogue. */
public final class FunctionReference {
    private FunctionReference() {}

    /** Prints it. */
    public static void main(String[] arguments) throws IOException {
        System.out.write(text(Path.of("")).getBytes(UTF_8));
        System.out.flush();
    }

    public static String text(Path project) throws IOException {
        StringBuilder page =
                new StringBuilder(Files.readString(project.resolve("src/build/functions-introduction.md")));
        for (Topic topic : Topic.values()) {
            section(page, topic.title(), topic.functions());
        }
        section(
                page,
                "The add-in itself",
                List.of(Catalogue.embedded().find(SheetFunction.ABOUT).orElseThrow()));
        return page.toString();
    }

    private static void section(StringBuilder page, String title, List<SheetFunction> functions) {
        page.append("\n## " + title + "\n\n| Function | Result | Example |\n|---|---|---|\n");
        Set<Parameter> parameters = new LinkedHashSet<>();
        for (SheetFunction function : functions) {
            Example example = function.example();
            page.append("| `" + function.signature() + "` | " + function.help() + " | `="
                    + example.formula(function.name()) + "` gives " + example.shownResult() + " |\n");
            parameters.addAll(function.parameters());
        }
        page.append(parameters.isEmpty() ? "" : "\n| Argument | Meaning |\n|---|---|\n");
        parameters.forEach(parameter -> page.append("| `" + parameter.name() + "` | " + parameter.help() + " |\n"));
    }
}
