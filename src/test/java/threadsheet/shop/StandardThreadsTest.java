package threadsheet.shop;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import threadsheet.callout.Callout;
import threadsheet.callout.Families;
import threadsheet.metric.MetricThread;
import threadsheet.thread.Diameter;
import threadsheet.thread.Edition;
import threadsheet.thread.Family;
import threadsheet.thread.Fixed;
import threadsheet.thread.Limit;
import threadsheet.thread.Limits;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Side;
import threadsheet.thread.Working;

/** What must hold for every standard size and class of the families that have many classes. */
class StandardThreadsTest {
    private static final Map<String, String> CLASSES = Map.ofEntries(
            entry("unified", "1A 2A 3A 1B 2B 3B"),
            entry(
                    "metric",
                    "3h4h 4h 5h4h 4g 4g6g 5g6g 6e 6f 6g 6h 7e6e 7g6g 8e 8g 9g8g 4H 4H5H 5H 6H 7H 8H 5G 6G 7G 8G 6az 6AZ 6AX"),
            entry("acme", "2G 3G 4G 5G 2C 3C 4C"),
            entry("stub acme", "2G 3G 4G"),
            entry("buttress", "2A 3A 2B 3B"),
            entry("unj", "2A 3A 2B 3B"),
            entry("mj", "4h6h 4g6g 4H5H 4H6H"),
            entry("tr", "7e 8e 8c 9c 7H 8H 9H"),
            entry("bsw", "close medium free normal"),
            entry("bsf", "close medium free normal"));

    /** Both sides in every class, less those that the standards leave blank or that we have no source for. */
    private static List<ScrewThread> inEveryClass(Family family, ScrewThread size) {
        List<ScrewThread> threads = new ArrayList<>();
        for (String symbol : CLASSES.get(family.name()).split(" ", -1)) {
            ScrewThread thread = size.withClass(symbol);
            for (Side side : thread.side().map(List::of).orElse(List.of(Side.values()))) {
                try {
                    thread.onSide(side).limits();
                    threads.add(thread.onSide(side));
                } catch (Refusal refusal) {
                    assertThat(refusal)
                            .hasMessageFindingMatch(
                                    "ISO 965-1 tables have no value|from M10 to M64|no source for the allowance");
                }
            }
        }
        return threads;
    }

    private static void forEverySize(Consumer<List<ScrewThread>> check) {
        for (Family family : CLASSES.keySet().stream().map(Families::named).toList()) {
            for (String series : family.series()) {
                assertThat(family.sizes(series)).isNotEmpty().allSatisfy(size -> {
                    List<ScrewThread> threads = inEveryClass(family, size);
                    assertThat(threads).isNotEmpty();
                    check.accept(threads);
                });
            }
        }
    }

    @Test
    void limitsDoNotCross() {
        forEverySize(threads -> threads.forEach(thread -> {
            for (Edition edition : Edition.values()) {
                Limits limits = thread.limits(edition);
                assertThat(Limit.ALL.stream()
                                .filter(limits::has)
                                .map(limit -> limits.get(limit).value())
                                .toList())
                        .as(thread.designation())
                        .isSortedAccordingTo(Comparator.reverseOrder())
                        .doesNotHaveDuplicates();
            }
        }));
    }

    @Test
    void anyScrewClearsAnyNutAtThePitchAndMajorDiameters() {
        forEverySize(threads -> {
            Map<Side, List<Limits>> sides =
                    threads.stream().map(ScrewThread::limits).collect(Collectors.groupingBy(Limits::side));
            for (Diameter diameter : List.of(Diameter.PITCH, Diameter.MAJOR)) {
                double screw = sides.get(Side.EXTERNAL).stream()
                        .mapToDouble(limits -> limits.get(diameter.max()).value())
                        .max()
                        .orElseThrow();
                assertThat(sides.get(Side.INTERNAL))
                        .allMatch(nut -> nut.get(diameter.min()).value() >= screw);
            }
        });
    }

    @Test
    void aPitchDiameterSurvivesAWireReading() {
        forEverySize(threads -> threads.forEach(thread -> {
            Wires wires = Wires.of(thread);
            double diameter = thread.limits().get(Limit.PITCH_MIN).value();
            double wire = wires.bestProud(diameter);
            assertThat(wires.pitchDiameter(wires.reading(diameter, wire), wire)).isCloseTo(diameter, within(1e-11));
        }));
    }

    @Test
    void theUsualDrillIsInsideTheBandOrMarkedAndItsNameReadsBack() {
        forEverySize(threads -> threads.stream()
                .filter(thread -> thread.side().orElseThrow() == Side.INTERNAL)
                .forEach(nut -> {
                    for (DrillSet set : DrillSet.values()) {
                        String name = TapDrills.usual(nut, set, Edition.OF_2003).name();
                        double hole = DrillNames.parse(name).diameterIn(nut.unit());
                        if (!(nut instanceof MetricThread metric && metric.isCoarse())) {
                            assertThat(name.endsWith("(over limit)"))
                                    .isEqualTo(hole
                                            > nut.limits().get(Limit.MINOR_MAX).value() + 1e-9);
                            assertThat(name.endsWith("(under limit)"))
                                    .isEqualTo(hole
                                            < nut.limits().get(Limit.MINOR_MIN).value() - 1e-9);
                        }
                    }
                }));
    }

    @Test
    void theWorkingEndsInTheLimits() {
        forEverySize(threads -> threads.forEach(thread -> {
            for (Edition edition : Edition.values()) {
                Map<String, Long> last = new HashMap<>();
                for (Working.Step step :
                        Explanation.of(thread, edition, thread.unit()).steps()) {
                    assertThat(step.formula().contains("{")).as(step.formula()).isFalse();
                    last.put(step.quantity(), Fixed.of(step.number()));
                }
                Limits limits = thread.limits(edition);
                assertThat(last).containsEntry("Allowance", limits.allowance().fixed());
                Limit.ALL.stream()
                        .filter(limits::has)
                        .forEach(limit -> assertThat(last)
                                .containsEntry(limit.label(), limits.get(limit).fixed()));
            }
        }));
    }

    @Test
    void theProfileCrossesThePitchLineAtHalfAPitch() {
        forEverySize(threads -> {
            ScrewThread thread = threads.get(0);
            List<Profile.Point> points = Profile.of(thread, Edition.OF_2003);
            double radius = thread.limits()
                            .get(Diameter.PITCH.atMaximumMaterial(
                                    thread.limits().side()))
                            .value()
                    / 2;
            List<Double> crossings = new ArrayList<>();
            for (int i = 1; i < points.size(); i++) {
                double from = points.get(i - 1).atMaximumMaterial() - radius;
                double to = points.get(i).atMaximumMaterial() - radius;
                if (from * to < 0) {
                    crossings.add(points.get(i - 1).x()
                            + (points.get(i).x() - points.get(i - 1).x()) * from / (from - to));
                }
            }
            assertThat(crossings).hasSize(4);
            assertThat(crossings.get(1) - crossings.get(0))
                    .isCloseTo(thread.geometry().pitch() / 2, within(1e-9));
        });
    }

    @Test
    void everyDesignationReadsBack() {
        forEverySize(threads -> threads.forEach(thread -> assertThat(Callout.parse(thread.designation())
                        .thread()
                        .onSide(thread.side().orElseThrow()))
                .isEqualTo(thread)));
    }
}
