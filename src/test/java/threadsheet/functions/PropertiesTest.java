package threadsheet.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import threadsheet.Formulas;
import threadsheet.callout.Callout;
import threadsheet.thread.Fixed;
import threadsheet.thread.Inches;
import threadsheet.thread.ScrewThread;

class PropertiesTest {
    private static final Catalogue CATALOGUE = Catalogue.embedded();

    @Provide
    Arbitrary<Cell> cells() {
        Arbitrary<Cell> numbers = Arbitraries.of(
                        0.0,
                        0.25,
                        0.5,
                        1.0,
                        10.0,
                        13.0,
                        20.0,
                        75.0,
                        0.0002,
                        1989.0,
                        -1.0,
                        1e-300,
                        1e300,
                        1e9,
                        46026.0,
                        Double.NaN)
                .map(Cell::of);
        Arbitrary<Cell> texts = Arbitraries.of(
                        "1/4-20",
                        "1/2-13 UNC-2B",
                        "#10",
                        "M8",
                        "M8-6g",
                        "M999x200",
                        "1-5 ACME-2G",
                        "2-4 BUTT",
                        "24-.06",
                        "2A",
                        "3B",
                        "6H",
                        "UNC",
                        "external",
                        "internal",
                        "mm",
                        "pitch",
                        "form",
                        "any",
                        "metric",
                        "acme",
                        "#7",
                        "",
                        "1e999",
                        "?")
                .map(Cell::of);
        return Arbitraries.oneOf(numbers, texts, Arbitraries.of(Cell.BLANK, Cell.BLANK, Cell.of(true)));
    }

    @Provide
    Arbitrary<List<List<Cell>>> rows() {
        return cells().list().ofSize(8).list().ofMinSize(1).ofMaxSize(8);
    }

    /** The parts of an inch callout, between which any spaces may stand. */
    @Provide
    Arbitrary<List<String>> inchCallouts() {
        Arbitrary<String> size = Arbitraries.oneOf(
                Arbitraries.integers().between(20, 400).map(Inches::fraction),
                Arbitraries.integers()
                        .between(3000, 60_000)
                        .map(tenThousandths -> Fixed.text(tenThousandths * 10_000L, 4)),
                Arbitraries.of("1.0", "2.0", "10.0"));
        return Combinators.combine(
                        size,
                        Arbitraries.of("13", "16", "18", "20", "28", "32", "64", "11.5"),
                        Arbitraries.of(
                                "UNS-2A",
                                "UN-3B",
                                "UNRS-1A",
                                "UN-SE2B LE 1.25",
                                "UN-3A MOD (21)",
                                "ACME-2G",
                                "STUB ACME-3G",
                                "BUTT-2B"),
                        Arbitraries.of("", "LH", "3 START", "LH 2 STARTS THRU"))
                .as((first, pitch, family, rest) -> List.of(first, "-", pitch, " " + family + " ", rest));
    }

    @Property(seed = "1", tries = 150)
    void noArgumentsMakeAFunctionThrowOrGiveANonNumber(@ForAll("rows") List<List<Cell>> rows) {
        for (SheetFunction function : CATALOGUE.functions()) {
            for (List<Cell> row : rows) {
                for (int count = 0; count <= function.parameters().size(); count++) {
                    assertThat(Formulas.show(function.call(row.subList(0, count))))
                            .doesNotContainPattern("(^|[,;])(NaN|-?Infinity)([,;]|$)");
                }
            }
        }
    }

    @Property(seed = "2", tries = 300)
    void aRangeGivesWhatItsSingleCellsGive(@ForAll("rows") List<List<Cell>> rows) {
        for (String name : List.of("UN_PD_MAX", "UN_CHECK", "THREAD_PD_MIN", "THREAD_TAP_DRILL")) {
            int count = name.startsWith("UN") ? 3 : 2;
            List<Grid> columns = IntStream.range(0, count)
                    .mapToObj(i ->
                            Grid.ofColumn(rows.stream().map(row -> row.get(i)).toList()))
                    .toList();
            List<Cell> singles = rows.stream()
                    .map(row -> (Cell) CATALOGUE.call(name, row.subList(0, count)))
                    .toList();
            assertThat(CATALOGUE.call(name, columns)).isEqualTo(Grid.ofColumn(singles));
        }
    }

    @Property(seed = "3", tries = 3)
    void soDoesARangeLargeEnoughForAllCores(@ForAll long seed) {
        List<Cell> sizes =
                new Random(seed).doubles(5000, -0.1, 3).mapToObj(Cell::of).toList();
        List<Cell> pitches = List.of(Cell.of(8), Cell.of(20), Cell.of("UNF"));
        List<List<Cell>> singles = sizes.stream()
                .map(size -> pitches.stream()
                        .map(tpi -> (Cell) CATALOGUE.call("UN_PD_MIN", List.of(size, tpi, Cell.of("2B"))))
                        .toList())
                .toList();
        assertThat(CATALOGUE.call(
                        "UN_PD_MIN", List.of(Grid.ofColumn(sizes), Grid.ofRows(List.of(pitches)), Cell.of("2B"))))
                .isEqualTo(Grid.ofRows(singles));
    }

    @Property(seed = "4", tries = 2000)
    void aCleanDesignationReadsBackAsTheSameThread(@ForAll("inchCallouts") List<String> parts) {
        ScrewThread thread = Callout.parse(String.join("", parts)).thread();
        ScrewThread again = Callout.parse(thread.designation()).thread();
        assertThat(again.designation()).isEqualTo(thread.designation());
        assertThat(again.geometry()).isEqualTo(thread.geometry());
    }

    @Property(seed = "5", tries = 1000)
    void spacesAndLetterCaseChangeNoInchCallout(@ForAll("inchCallouts") List<String> parts) {
        String loose = "  " + String.join("  ", parts).replace("-", " - ").toLowerCase(Locale.ROOT);
        assertThat(Callout.parse(loose)).isEqualTo(Callout.parse(String.join("", parts)));
    }
}
