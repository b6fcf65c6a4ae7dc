package threadsheet.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import threadsheet.Workbooks;
import threadsheet.cli.Main;
import threadsheet.files.AtomicFile;
import threadsheet.install.Programs;
import threadsheet.server.Sandbox;
import threadsheet.workbook.FileKind;

/** The table and recalc commands, each run as a whole process. */
public final class WorkbookBenchmark {
    private static final int ROWS = 100_000;

    /** The baseline: POI streams cells of the same number and kinds, with no reading, no calculation and no styles. */
    public static final class Baseline {
        private Baseline() {}

        public static void main(String[] arguments) throws IOException {
            try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
                Sheet sheet = workbook.createSheet();
                for (int number = 0; number < ROWS; number++) {
                    Row row = sheet.createRow(number);
                    List<String> texts = List.of("P-" + number, "4", Rows.callout(number), "external");
                    for (int column = 0; column < 14; column++) {
                        var cell = row.createCell(column);
                        if (column < 4 || column == 12) {
                            cell.setCellValue(column == 12 ? "in" : texts.get(column));
                        } else if (column < 10) {
                            cell.setCellValue(column == 4 ? 0 : Rows.size(number + (10 - column) * 137));
                        }
                    }
                }
                AtomicFile.write(Path.of(arguments[0]), workbook::write);
            }
        }
    }

    private WorkbookBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (Scratch scratch = new Scratch()) {
            String out = scratch.path().resolve("out.xlsx").toString();
            Stopwatch.Work table = java("256m", Main.class, "table", list(scratch, ROWS), "-o", out);
            double[] times = Stopwatch.best(3, java("256m", Baseline.class, out), table);
            checkLastRow(Path.of(out), ROWS, 7, ROWS - 1);
            Report.ratio("table, 100,000 rows to .xlsx / POI streaming alone", times[1], times[0], "ms", 1.5);
            double million =
                    Stopwatch.milliseconds(java("256m", Main.class, "table", list(scratch, 10 * ROWS), "-o", out));
            Report.ratio("table, a million rows / 100,000", million, times[1], "ms", 12);

            double[] recalc = Stopwatch.best(
                    2,
                    java("2g", Main.class, "recalc", array(scratch, ROWS / 10), "-o", out),
                    java("2g", Main.class, "recalc", array(scratch, ROWS), "-o", out));
            checkLastRow(Path.of(out), ROWS - 1, 1, ROWS - 1);
            Report.ratio("recalc, an array formula of 100,000 rows / 10,000", recalc[1], recalc[0], "ms", 10);
        }
    }

    private static Stopwatch.Work java(String heap, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:+UseSerialGC", "-Xmx" + heap));
        command.addAll(List.of("-cp", Sandbox.JAR + File.pathSeparator + "target/test-classes", main.getName()));
        command.addAll(List.of(arguments));
        return () -> {
            Programs.Result result = Programs.run(command, Map.of(), Duration.ofMinutes(10));
            if (!result.succeeded()) {
                throw new AssertionError(result.output());
            }
        };
    }

    private static String list(Scratch scratch, int rows) throws IOException {
        Stream<String> lines = Stream.concat(
                Stream.of("Part,Qty,Thread"),
                IntStream.range(0, rows).mapToObj(row -> "P-" + row + ",4," + Rows.callout(row)));
        return Files.write(scratch.path().resolve(rows + ".csv"), lines.toList())
                .toString();
    }

    private static String array(Scratch scratch, int rows) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            XSSFSheet sheet = workbook.createSheet();
            IntStream.range(0, rows)
                    .forEach(row -> sheet.createRow(row).createCell(0).setCellValue(Rows.callout(row)));
            sheet.setArrayFormula("_xll.UN_PD_MAX(A1:A" + rows + ")", new CellRangeAddress(0, rows - 1, 1, 1));
            AtomicFile.write(scratch.path().resolve(rows + ".xlsx"), workbook::write);
            return scratch.path().resolve(rows + ".xlsx").toString();
        }
    }

    private static void checkLastRow(Path file, int row, int column, int thread) throws IOException {
        FileKind.of(file);
        try (XSSFWorkbook workbook = Workbooks.read(file)) {
            Rows.check(
                    thread, workbook.getSheetAt(0).getRow(row).getCell(column).getNumericCellValue());
        }
    }
}
