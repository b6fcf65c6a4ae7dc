package threadsheet.callout;

import static org.assertj.core.api.Assertions.assertThat;
import static threadsheet.Formulas.shown;

import java.util.List;
import org.junit.jupiter.api.Test;
import threadsheet.Published;
import threadsheet.callout.reader.CalloutReader;
import threadsheet.notation.Reading;
import threadsheet.thread.Refusal;
import threadsheet.thread.Side;

class DescriptionTest {
    @Test
    void everySharedDescriptionGivesItsThreadAndSide() {
        assertThat(Published.rows("reading/descriptions.tsv"))
                .hasSizeGreaterThan(80)
                .allSatisfy(row -> {
                    String text = row.get("text");
                    assertThat(name(text))
                            .as(text)
                            .isIn(List.of(row.get("reads_as").split(" or ", -1)));
                    String side = row.getOrDefault("side", "");
                    if (side != null && !side.isEmpty()) {
                        assertThat(side(text)).as(text).isEqualTo(side);
                    }
                });
    }

    @Test
    void theFunctionsReadDescriptions() {
        // ASME B1.1 Table 2, and ISO 965-2.
        assertThat(shown("UN_PD_MAX('Hex bolt 1/4-20 x 1, zinc')")).isEqualTo("0.2164");
        assertThat(shown("UN_PD_MIN('Hex nut 1/4-20')")).isEqualTo("0.2175");
        assertThat(shown("THREAD_PD_MAX('Sechskantschraube M10x40')")).isEqualTo("8.994");
        assertThat(shown("THREAD_CHECK('M4 nyloc nut')"))
                .startsWith("OK: The text is read as M4x0.7-6H, internal.")
                .contains("general-purpose class");
    }

    private static String name(String text) {
        try {
            return Callout.parse(text).thread().designation();
        } catch (Refusal refusal) {
            return "refused";
        }
    }

    private static String side(String text) {
        Reading reading = CalloutReader.read(text, "").settled();
        return reading.thread().side().map(Side::word).orElse("open");
    }
}
