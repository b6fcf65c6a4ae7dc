package threadsheet.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static threadsheet.Formulas.assertPrints;
import static threadsheet.Formulas.number;
import static threadsheet.Formulas.shown;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import threadsheet.Published;

/** The published metric, ACME, buttress, drill, wire and gage figures, through POI formulas. */
class PublishedFiguresTest {
    private static void forRows(String file, Consumer<Map<String, String>> check) {
        assertThat(Published.rows(file)).isNotEmpty().allSatisfy(check);
    }

    private static void assertLimit(String column, String callout, String side, String published) {
        if (!published.isEmpty()) {
            String function = "THREAD_" + column.toUpperCase(Locale.ROOT);
            assertThat(number(function + "('%s','%s')", callout, side))
                    .as(column)
                    .isEqualTo(Double.parseDouble(published));
        }
    }

    @Test
    void metric6gAnd6H() {
        forRows(
                "test_iso_6g_6H.csv",
                row -> row.forEach((column, published) -> {
                    if (!column.equals("callout")) {
                        assertLimit(column, row.get("callout"), "", published);
                    }
                }));
    }

    @Test
    void otherMetricClasses() {
        forRows("test_iso_other_classes.csv", row -> {
            String crest = row.get("class").matches(".*[GH]") ? "minor" : "major";
            for (String column : List.of("crest_max", "crest_min", "pd_max", "pd_min")) {
                assertLimit(column.replace("crest", crest), row.get("designation"), row.get("class"), row.get(column));
            }
        });
    }

    @Test
    void metricStressAreas() {
        forRows(
                "test_iso_stress_area.csv",
                row -> assertPrints(
                        number("THREAD_STRESS_AREA('M%sx%s')", row.get("d_mm"), row.get("pitch_mm")),
                        row.get("published_As_mm2"),
                        0));
    }

    @Test
    void acmeLimitsWithTheirKnownDifferences() {
        forRows(
                "test_acme_limits.csv",
                row -> row.forEach((column, published) -> {
                    if (column.startsWith("ext_") || column.startsWith("int_")) {
                        String byRule = row.get("check").startsWith(column + " rule gives")
                                ? row.get("check").replaceAll(".* ", "")
                                : published;
                        if (!byRule.equals(published)) {
                            assertThat(Math.abs(Double.parseDouble(byRule) - Double.parseDouble(published)))
                                    .isCloseTo(0.0001, within(1e-9));
                        }
                        String callout = row.get("size_in") + "-" + row.get("tpi") + " ACME-" + row.get("class");
                        assertLimit(column.substring(4), callout, column.substring(0, 3) + "ernal", byRule);
                    }
                }));
    }

    @Test
    void acmeAreas() {
        forRows("test_acme_areas.csv", row -> {
            String callout = row.get("size_in") + "-" + row.get("tpi") + " ACME-" + row.get("class");
            double area = row.get("quantity").startsWith("stress")
                    ? number("THREAD_STRESS_AREA('%s')", callout)
                    : number("THREAD_SHEAR_AREA('%s','%s',1,'external')", callout, callout);
            assertPrints(area, row.get("published"), 1);
        });
    }

    @Test
    void stubAcmeBasicSizes() {
        forRows("test_stub_acme_basic.csv", row -> {
            String callout = row.get("size_in") + "-" + row.get("tpi") + " STUB ACME";
            assertLimit("pd_min", callout, "internal", row.get("basic_pd"));
            assertLimit("minor_min", callout, "internal", row.get("basic_minor"));
            int minutes =
                    60 * Integer.parseInt(row.get("lead_angle_deg")) + Integer.parseInt(row.get("lead_angle_min"));
            int knownDifference = row.get("check").contains("+1 min") ? 1 : 0;
            assertPrints(
                    60 * number("THREAD_LEAD_ANGLE('%s')", callout), Integer.toString(minutes + knownDifference), 0);
        });
    }

    @Test
    void buttressTolerancesWithTheirKnownDifference() {
        forRows("test_buttress_tolerances.csv", row -> {
            String callout = row.get("major_in") + "-" + row.get("tpi") + " BUTT";
            String tolerance = "THREAD_PD_MAX('%s','%s')-THREAD_PD_MIN('%s','%s')";
            String class3 = row.get("check").startsWith("DIFFERS")
                    ? row.get("check").split(" ", -1)[3]
                    : row.get("class3_tolerance_and_allowance");
            assertLimit("allowance", callout, "2A", class3);
            assertPrints(number(tolerance, callout, "3B", callout, "3B"), class3, 0);
            if (!row.get("class2_tolerance").isEmpty()) {
                assertPrints(number(tolerance, callout, "2A", callout, "2A"), row.get("class2_tolerance"), 0);
            }
        });
    }

    @Test
    void gagePitchDiameters() {
        forRows(
                "test_gage_pitch_diameters.csv",
                row -> row.forEach((column, published) -> {
                    if (!column.equals("thread")) {
                        String threadClass = column.equals("plug_GO") ? "2B" : column.substring(column.length() - 2);
                        int place = column.startsWith("plug")
                                ? (column.contains("NOTGO") ? 3 : 2)
                                : (column.contains("NOTGO") ? 4 : 1);
                        assertThat(number(
                                        "INDEX(THREAD_GAGES('%s','%s',,1989),1,%s)",
                                        row.get("thread"), threadClass, place))
                                .isEqualTo(Double.parseDouble(published));
                    }
                }));
    }

    @Test
    void threeWires() {
        forRows("test_three_wire.csv", row -> {
            String thread = row.get("thread").startsWith("P=")
                    ? "M24x" + row.get("thread").substring(2)
                    : "1/4-20";
            String formula = row.get("quantity").equals("best wire")
                    ? "THREAD_BEST_WIRE('%s')"
                    : "THREAD_OVER_WIRES('%s',0.2175,0.02887)";
            assertPrints(number(formula, thread), row.get("published"), 0);
        });
    }

    @Test
    void tapHoles() {
        forRows(
                "test_tap_hole_by_percent.csv",
                row -> assertPrints(
                        number(
                                "THREAD_TAP_HOLE('M%sx%s',%s,'%s')",
                                row.get("d_mm"), row.get("pitch_mm"), row.get("percent"), row.get("tap")),
                        row.get("published_hole_mm"),
                        0));
    }

    @Test
    void metricCoarseDrillsFollowIso2306() {
        forRows(
                "tap_drill_chart_metric_coarse_iso2306.csv",
                row -> assertPrints(
                        number("THREAD_DRILL_SIZE(THREAD_TAP_DRILL('M%s'))", row.get("d_mm")), row.get("drill_mm"), 0));
    }

    @Test
    void drillSizes() {
        forRows(
                "drill_sizes.csv",
                row -> assertPrints(
                        number("THREAD_DRILL_SIZE('%s','in')", row.get("label")), row.get("diameter_in"), 0));
    }

    @Test
    void percentOfThreadOfAShopChart() {
        forRows(
                "tap_drill_chart_inch_cut_natc.csv",
                row -> assertPrints(
                        number("THREAD_PERCENT('%s','%s')", row.get("thread"), row.get("cut_tap_drill")),
                        row.get("computed_pct"),
                        0));
        assertThat(shown("THREAD_TAP_DRILL('9/16-18')")).isEqualTo("33/64 (over limit)");
    }
}
