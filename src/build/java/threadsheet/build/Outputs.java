package threadsheet.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import threadsheet.functions.Catalogue;

/** Builds everything that follows the jar, in order. */
public final class Outputs {
    private Outputs() {}

    /** Takes the project's folder. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Path project = Path.of(arguments[0]);
        for (String output : List.of("CalcExtension", "ExcelAddIn", "ReleaseZip")) {
            if (Files.exists(project.resolve("src/build/java/threadsheet/build/" + output + ".java"))) {
                Class.forName("threadsheet.build." + output)
                        .getDeclaredMethod("build", Catalogue.class, Path.class)
                        .invoke(null, Catalogue.embedded(), project);
            }
        }
    }
}
