package threadsheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.output.WriterOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import threadsheet.files.AtomicFile;
import threadsheet.workbook.parts.ListOptions;
import threadsheet.workbook.parts.PartsList;
import threadsheet.workbook.parts.TableFormat;

@Command(name = "table", description = "Makes a thread table from a parts list.", sortOptions = false)
final class TableCommand implements Callable<Integer> {
    private static final int MOST_MESSAGES = 10;
    private static final int PROGRESS_ROWS = 10_000;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "CSV, TSV, .xlsx, .xls or .ods, up to 1,048,575 rows and 256 MiB.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Ends in .xlsx, .csv, .tsv, .md or .json. Default: the terminal.")
    @Nullable
    Path output;

    @Mixin
    ThreadOptions thread;

    @Option(
            names = "--column",
            paramLabel = "COLUMN",
            description = "The callouts' column: its heading, letter or number.")
    @Nullable
    String column;

    @Option(names = "--class-column", paramLabel = "COLUMN", description = "The column with classes or sides, or none.")
    @Nullable
    String classColumn;

    @Option(names = "--header", paramLabel = "ROW", description = "The number of the header row, or 0 for none.")
    @Nullable
    Integer header;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet that holds the list.")
    @Nullable
    String sheet;

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            description = "What parts the columns of a text file: one character, or tab.")
    @Nullable
    String delimiter;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a text file, such as windows-1250.")
    @Nullable
    Charset encoding;

    private final List<String> failures = new ArrayList<>();
    private int failed;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        TableFormat format = format();
        ListOptions options = new ListOptions(column, classColumn, header, sheet, delimiter(), encoding);
        try (PartsList list = PartsList.open(file, options, err::println)) {
            boolean progress = output != null && isTerminal() && list.rows() > PROGRESS_ROWS;
            AtomicFile.Content table = out -> list.write(
                    format, out, thread.threadClass.strip(), thread.edition, thread.unit, (done, number, row) -> {
                        if (row.isRefused() && ++failed <= MOST_MESSAGES) {
                            failures.add("Row " + number + ": " + row.note());
                        }
                        if (progress && (done % PROGRESS_ROWS == 0 || done == list.rows())) {
                            err.printf(
                                    Locale.ROOT,
                                    "\r%,d of %,d rows%s",
                                    done,
                                    list.rows(),
                                    done == list.rows() ? ", saving\n" : "");
                        }
                    });
            if (output == null) {
                table.writeTo(WriterOutputStream.builder()
                        .setWriter(spec.commandLine().getOut())
                        .setCharset(UTF_8)
                        .get());
            } else {
                AtomicFile.write(output, table);
                failures.forEach(err::println);
                err.printf(Locale.ROOT, "Wrote %,d rows to %s.%n", list.rows(), output);
            }
            if (failed > 0) {
                err.printf(Locale.ROOT, "Rows with no limits: %,d. Each has its reason under Note.%n", failed);
            }
            return failed > 0 ? ExitStatus.SOME_FAILED : ExitStatus.DONE;
        }
    }

    private TableFormat format() throws IOException {
        if (output == null) {
            return TableFormat.TERMINAL;
        }
        OutputFile.requireOtherThan(file, output);
        return TableFormat.ofEnding(OutputFile.ending(output))
                .orElseThrow(() -> new IOException("The name after -o must end in .xlsx, .csv, .tsv, .md or .json."));
    }

    private @Nullable Character delimiter() throws IOException {
        if (delimiter == null) {
            return null;
        }
        String character = delimiter.equalsIgnoreCase("tab") || delimiter.equals("\\t") ? "\t" : delimiter;
        if (character.length() != 1) {
            throw new IOException("--delimiter takes one character, or the word tab.");
        }
        return character.charAt(0);
    }

    /** Java 22 to 24 have a console even when redirected, where the progress line is only noise on standard error. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        return System.console() != null;
    }
}
