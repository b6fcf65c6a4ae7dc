package threadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;

/** Compares a thread's named values with published figures. */
public final class PipeFigures {
    private PipeFigures() {}

    public static double value(String callout, String name, String unit) {
        return Formulas.number("THREAD_VALUE('%s','%s',,'%s')", callout, name, unit);
    }

    /** The names are separated by commas and the figures by spaces. Each must be met exactly. */
    public static void assertValues(String callout, String names, String figures) {
        assertThat(Stream.of(names.split(", ", -1)).map(name -> value(callout, name, "")))
                .as("%s of %s", names, callout)
                .containsExactlyElementsOf(
                        Stream.of(figures.split(" +", -1)).map(Double::valueOf).toList());
    }
}
