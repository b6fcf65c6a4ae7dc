package threadsheet.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import threadsheet.thread.Fixed;
import threadsheet.thread.Helix;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Table;

/** The standard pairs of diameter and pitch, as {@link Fixed} millimetres. */
@SuppressWarnings("deprecation") // The engine works in Fixed decimals.
public final class Iso261 {
    /** The table that we have ends here; the standard goes on. */
    static final long LARGEST_LISTED = 100 * Fixed.ONE;

    /** For each diameter, the coarse pitch (0 for none) and then the fine ones. */
    private static final Map<Long, long[]> PITCHES = new LinkedHashMap<>();

    static {
        for (Table.Line line : Table.read(Iso261.class, "standard-sizes.txt")) {
            PITCHES.put(line.number(0), line.numbersFrom(1));
        }
    }

    private Iso261() {}

    /**
     * The coarse pitch of a diameter, or 0 if it has none.
     *
     * @deprecated Use {@link #coarse}.
     */
    @Deprecated
    public static long coarsePitch(long diameter) {
        long[] pitches = PITCHES.get(diameter);
        return pitches == null ? 0 : pitches[0];
    }

    /** The coarse thread of a diameter in plain millimetres. */
    public static Optional<MetricThread> coarse(double diameter) {
        long pitch = coarsePitch(Fixed.of(diameter));
        return pitch == 0 ? Optional.empty() : Optional.of(MetricThread.of(diameter, Fixed.toDouble(pitch)));
    }

    /** The fine pitches of a diameter, coarsest first. All are plain millimetres. */
    public static List<Double> finePitches(double diameter) {
        long[] pitches = PITCHES.getOrDefault(Fixed.of(diameter), new long[1]);
        return Arrays.stream(pitches, 1, pitches.length)
                .mapToObj(Fixed::toDouble)
                .toList();
    }

    static boolean lists(long diameter, long pitch) {
        for (long listed : PITCHES.getOrDefault(diameter, new long[0])) {
            if (listed == pitch) {
                return true;
            }
        }
        return false;
    }

    static List<ScrewThread> threads(boolean coarse) {
        List<ScrewThread> threads = new ArrayList<>();
        PITCHES.forEach((diameter, pitches) -> {
            for (int column = 0; column < pitches.length; column++) {
                if (pitches[column] != 0 && coarse == (column == 0)) {
                    threads.add(new MetricThread(diameter, pitches[column], Helix.SINGLE_RIGHT_HAND, null, null));
                }
            }
        });
        return threads;
    }
}
