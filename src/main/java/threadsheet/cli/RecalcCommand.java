package threadsheet.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import threadsheet.functions.Catalogue;
import threadsheet.workbook.Recalculation;

@Command(name = "recalc", description = "Recalculates an .xlsx workbook with no spreadsheet program, into a new file.")
final class RecalcCommand implements Callable<Integer> {
    private static final int MOST_MESSAGES = 20;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The workbook. It is never changed.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Default: FILE-recalculated.xlsx, or FILE-frozen.xlsx.")
    @Nullable
    Path output;

    @Option(
            names = "--freeze",
            description = "Replaces ThreadSheet's formulas by their values, for people with no add-in.")
    boolean freeze;

    @Option(
            names = "--check",
            description = "Writes nothing, and lists the cells whose stored value is no longer right.")
    boolean check;

    @Override
    public Integer call() throws IOException {
        if (check && (freeze || output != null)) {
            throw new ParameterException(
                    spec.commandLine(), "--check writes nothing, so it goes without --freeze and -o.");
        }
        Path out = check ? null : destination();
        try (Recalculation workbook = Recalculation.open(file, Catalogue.embedded())) {
            List<String> messages = new ArrayList<>(workbook.problems());
            if (out == null) {
                List<String> stale = workbook.staleCells();
                stale.forEach(spec.commandLine().getOut()::println);
                say(messages);
                say(List.of("Cells with a wrong stored value: " + stale.size() + "."));
                return stale.isEmpty() ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
            }
            workbook.write(out, freeze);
            say(messages);
            List<String> errors = workbook.errors();
            say(errors.subList(0, Math.min(errors.size(), MOST_MESSAGES)));
            if (errors.size() > MOST_MESSAGES) {
                say(List.of("... and " + (errors.size() - MOST_MESSAGES) + " more cells with errors."));
            }
            if (freeze && !workbook.namesNeedingAddIn().isEmpty()) {
                say(List.of("No cell needs the add-in now, but these defined names still do: "
                        + String.join(", ", workbook.namesNeedingAddIn())));
            }
            say(List.of("Wrote " + out + "."));
            return messages.isEmpty() && errors.isEmpty() ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
        }
    }

    private Path destination() throws IOException {
        String ending = OutputFile.ending(file).equals(".xlsm") ? ".xlsm" : ".xlsx";
        if (output != null) {
            OutputFile.requireOtherThan(file, output);
            if (!OutputFile.ending(output).equals(ending)) {
                throw new IOException("The name after -o must end in " + ending + ".");
            }
            return output;
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path beside = file.resolveSibling(stem + (freeze ? "-frozen" : "-recalculated") + ending);
        if (Files.exists(beside)) {
            throw new IOException(beside + " exists already. Name the file to write with -o.");
        }
        return beside;
    }

    private void say(List<String> lines) {
        lines.forEach(spec.commandLine().getErr()::println);
    }
}
