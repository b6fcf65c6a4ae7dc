package threadsheet.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static threadsheet.Workbooks.cell;
import static threadsheet.Workbooks.shown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import threadsheet.Run;
import threadsheet.Tabled;
import threadsheet.Workbooks;
import threadsheet.files.AtomicFile;
import threadsheet.functions.Catalogue;

class RecalcTest {
    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeEach
    void name() {
        in = folder.resolve("in.xlsx");
        out = folder.resolve("out.xlsx");
    }

    /** Column A holds the formulas, each with a stored value of 9. */
    private void write(Consumer<XSSFSheet> more, String... formulas) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.setCellFormulaValidation(false);
            XSSFSheet sheet = workbook.createSheet("S");
            for (int row = 0; row < formulas.length; row++) {
                XSSFCell cell = sheet.createRow(row).createCell(0);
                cell.setCellFormula(formulas[row].replace('`', '"'));
                cell.setCellValue(9);
            }
            more.accept(sheet);
            AtomicFile.write(in, workbook::write);
        }
    }

    @Tabled("""
            UN_PITCH(1,8)                              | _xll.UN_PITCH(1,8)
            2*_XLL.UN_PITCH(1,8)+_xludf.un_pitch (1,8) | 2*_xll.UN_PITCH(1,8)+_xll.UN_PITCH(1,8)
            'C:\\Add ins\\threadsheet64.xll'!UN_TPI(1) | _xll.UN_TPI(1)
            [1]!UN_TPI(1)&ORG.EXAMPLE.UN.UN_TPI(1)     | _xll.UN_TPI(1)&_xll.UN_TPI(1)
            "UN_TPI(1)"&'UN_TPI(1)'!A1&T[UN_TPI(]      | "UN_TPI(1)"&'UN_TPI(1)'!A1&T[UN_TPI(]
            MY_UN_TPI(1)+UN_TPI                        | MY_UN_TPI(1)+UN_TPI
            """)
    void storesOurFunctionsUnderOneName(String formula, String portable) {
        assertThat(new StoredNames(Catalogue.embedded()).portable(formula)).isEqualTo(portable);
    }

    @Test
    void checkListsStaleCellsAndRecalcMendsThemWithoutTouchingTheInput() throws IOException {
        write(sheet -> {}, "_XLL.UN_PD_MAX(0.25,20,`2A`)", "A1*2", "4+5", "NOW()");
        byte[] original = Files.readAllBytes(in);
        Run check = Run.of("recalc", "--check", in);
        assertThat(List.of(check.status(), check.out()))
                .containsExactly(1, "S!A1: stored 9, should be 0.2164\nS!A2: stored 9, should be 0.4328\n");
        assertThat(folder.toFile().list()).hasSize(1);

        assertThat(Run.of("recalc", in).status()).isZero();
        assertThat(Run.of("recalc", "--check", folder.resolve("in-recalculated.xlsx"))
                        .status())
                .isZero();
        Run.of("recalc", in).assertRefused("exists already");
        Run.of("recalc", in, "-o", in).assertRefused("never changed");
        assertThat(in).hasBinaryContent(original);
    }

    @Test
    void whatPoiCannotEvaluateKeepsItsValueAndServesItsDependents() throws IOException {
        write(sheet -> {}, "_xlfn.LAMBDA(1)", "UN_PITCH(1,A1+1)", "A4", "A3", "IFERROR(WEBSERVICE(`x`),0)");
        Run run = Run.of("recalc", in, "-o", out);
        assertThat(run.err())
                .contains("S!A1 keeps its stored value", "S!A3 keeps", "S!A4 keeps", "circular", "S!A5 keeps");
        assertThat(run.status()).isEqualTo(1);
        try (XSSFWorkbook book = Workbooks.read(out)) {
            assertThat(shown(book, "S!A1:A5")).isEqualTo("9,0.1,9,9,9");
        }
    }

    @Test
    void arraysAndSubtotalsMeanWhatTheyDoInASpreadsheet() throws IOException {
        write(
                sheet -> {
                    sheet.setArrayFormula(
                            "IFERROR(ROUND(UN_PD_MAX(A1:A3&\"-20\",\"2A\"),3),\"none\")",
                            CellRangeAddress.valueOf("B1:B3"));
                    sheet.setArrayFormula("UN_PITCH(1,{8;10})", CellRangeAddress.valueOf("C1:D3"));
                },
                "0.25",
                "0.5",
                "-1",
                "SUBTOTAL(9,A1:A2)",
                "SUBTOTAL(9,A1:A4)",
                "SUMPRODUCT(1*(A1:A2>0)*ROUND(UN_PD_MAX(A1:A2,20,`2A`),2))");
        Run.of("recalc", in, "-o", out);
        try (XSSFWorkbook book = Workbooks.read(out)) {
            assertThat(shown(book, "S!B1:D3")).isEqualTo("0.216,0.125,0.125,0.466,0.1,0.1,none,#N/A,#N/A");
            assertThat(shown(book, "S!A4:A5")).isEqualTo("0.75,-0.25");
            assertThat(cell(book, "S!A6").getNumericCellValue()).isCloseTo(0.69, within(1e-12));
        }
    }

    @Test
    void aLongChainUpwardsIsFollowed() throws IOException {
        write(
                sheet -> {},
                IntStream.rangeClosed(1, 5000)
                        .mapToObj(row -> row == 5000 ? "UN_TPI(0.25,`UNC`)" : "A" + (row + 1) + "+1")
                        .toArray(String[]::new));
        assertThat(Run.of("recalc", in, "-o", out).status()).isZero();
        try (XSSFWorkbook book = Workbooks.read(out)) {
            assertThat(shown(book, "S!A1")).isEqualTo("5019");
        }
    }

    @Test
    void freezingReplacesOnlyOurFormulas() throws IOException {
        write(
                sheet -> {
                    var name = sheet.getWorkbook().createName();
                    name.setNameName("Coarse");
                    name.setRefersToFormula("un_tpi(0.25,\"UNC\")");
                    for (int row = 0; row < 2; row++) {
                        CTCellFormula shared =
                                sheet.getRow(row).createCell(1).getCTCell().addNewF();
                        shared.setT(STCellFormulaType.SHARED);
                        shared.setSi(0);
                        if (row == 0) {
                            shared.setRef("B1:B2");
                            shared.setStringValue("_xludf.UN_PITCH(1,A1)");
                        }
                    }
                },
                "Coarse",
                "A1*2",
                "THREAD_NAME(`10-32`)");
        Run run = Run.of("recalc", in, "--freeze", "-o", out);
        assertThat(run.err()).contains("COARSE");
        try (XSSFWorkbook book = Workbooks.read(out)) {
            assertThat(shown(book, "S!A1:B2") + " " + shown(book, "S!A3")).isEqualTo("20,0.05,40,0.025 #10-32 UNF");
            assertThat(Stream.of("A1", "B1", "B2", "A3", "A2")
                            .map(at -> cell(book, "S!" + at).getCellType()))
                    .containsExactly(
                            CellType.NUMERIC, CellType.NUMERIC, CellType.NUMERIC, CellType.STRING, CellType.FORMULA);
            assertThat(book.getName("Coarse").getRefersToFormula()).isEqualTo("_xll.UN_TPI(0.25,\"UNC\")");
        }
    }

    @Test
    void everythingElseSurvivesAFreeze() throws IOException {
        Path sample = Path.of("samples/what-ifs.xlsx");
        assertThat(Run.of("recalc", sample, "--freeze", "-o", out).status()).isZero();
        try (XSSFWorkbook before = Workbooks.read(sample);
                XSSFWorkbook after = Workbooks.read(out)) {
            assertThat(Workbooks.values(after)).isEqualTo(Workbooks.values(before));
            assertThat(after.getSheet("Engagement").getDrawingPatriarch().getCharts())
                    .hasSize(1);
            assertThat(after.getSheet("Size and pitch").getDataValidations()).hasSize(2);
            assertThat(after.getSheet("Coating").getSheetConditionalFormatting().getNumConditionalFormattings())
                    .isEqualTo(1);
            assertThat(cell(after, "Coating!B9").getCellStyle().getDataFormatString())
                    .isEqualTo("0.0000");
            assertThat(cell(after, "Coating!F9").getCellType()).isEqualTo(CellType.FORMULA);
            after.forEach(sheet ->
                    assertThat(((XSSFSheet) sheet).getCTWorksheet().xmlText()).doesNotContain("_xll.", "cm="));
        }
    }
}
