package threadsheet.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import threadsheet.Run;
import threadsheet.Workbooks;

/**
 * One workbook, saved in two formats by Calc 7.4 with release 0.1.0. It calls that release's functions from single
 * cells, array formulas and a defined name. Never save it again: it stands for the files that users have.
 */
class ReleasedWorkbookTest {
    static Path file(String ending) {
        return Path.of("src/test/resources/threadsheet/calc/saved-with-0.1.0." + ending)
                .toAbsolutePath();
    }

    /** In capitals, since versions of Calc differ in the letter case of the stored prefix. */
    static List<String> formulas(XSSFWorkbook workbook) {
        List<String> formulas = new ArrayList<>();
        workbook.getSheetAt(0)
                .forEach(row -> row.forEach(cell -> {
                    if (cell.getCellType() == CellType.FORMULA) {
                        formulas.add(
                                cell.getAddress() + "=" + cell.getCellFormula().toUpperCase(Locale.ROOT));
                    }
                }));
        return formulas;
    }

    @Test
    void callsAll64FunctionsOfTheRelease() throws IOException {
        try (XSSFWorkbook workbook = Workbooks.read(file("xlsx"))) {
            Matcher calls = Pattern.compile("_XLL\\.\\w+").matcher(String.join(" ", formulas(workbook)));
            assertThat(calls.results().map(MatchResult::group).distinct()).hasSize(64);
        }
    }

    @Test
    void recalcFindsEveryStoredValueStillRight() {
        Run run = Run.of("recalc", "--check", file("xlsx"));
        assertThat(run.out()).isEmpty();
        assertThat(run.err().strip()).isEqualTo("Cells with a wrong stored value: 0.");
        assertThat(run.status()).isZero();
    }
}
