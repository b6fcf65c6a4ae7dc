package threadsheet.buttress;

import java.util.List;
import org.jspecify.annotations.Nullable;
import threadsheet.thread.Fixed;
import threadsheet.thread.Refusal;
import threadsheet.thread.Rule;
import threadsheet.thread.Table;
import threadsheet.thread.Working;

/** The tolerance and the allowance, as {@link Fixed} inches. The tables govern, and a formula serves the pairs they lack. */
final class ButtressTolerances {
    private static final List<long[]> TABLE = Table.read(ButtressTolerances.class, "tolerances.txt").stream()
            .map(line -> line.numbersFrom(0))
            .toList();
    private static final int CLASS_2_COLUMN = 3;
    private static final int CLASS_3_COLUMN = 4;
    private static final long SMALLEST = Fixed.of(0.5);

    /** The ends of the size ranges that the formula takes (NBS H28 1957, part III). */
    private static final double[] RANGE_ENDS = {0.5, 0.6875, 1, 1.5, 2.5, 4, 6, 10, 16, 24};

    private static final String PRINTED = "B1.9 Tables 3 to 5";
    private static final String RULE = "B1.9 table rule";
    private static final Rule PRINTED_TOLERANCE = new Rule("Tolerance", "for size {} at {} threads per inch", PRINTED);
    private static final Rule PRINTED_ALLOWANCE = new Rule("Allowance", "for size {} at {} threads per inch", PRINTED);
    private static final Rule DIAMETER = new Rule("Diameter for tolerance", "the middle of the range of {}", RULE);
    private static final Rule DIAMETER_TERM = new Rule("Diameter term", "0.002 x cbrt({}), to 5 places", RULE);
    private static final Rule PITCH_TERM = new Rule("Pitch term", "0.0173 x sqrt(1 / {}), to 5 places", RULE);
    private static final Rule CLASS_2 = new Rule("Tolerance", "{} + {}, to 4 places, halves to even", RULE);
    private static final Rule CLASS_3 = new Rule("Tolerance", "2/3 x ({} + {}), to 4 places, halves to even", RULE);
    private static final Rule ALLOWANCE = new Rule("Allowance", "2/3 x ({} + {}), to 4 places, halves to even", RULE);

    private final long size;
    private final long tpi;
    private final Working working;
    private final long @Nullable [] row;
    private long diameterTerm;
    private long pitchTerm;

    ButtressTolerances(long size, long tpi, Working working) {
        this.size = size;
        this.tpi = tpi;
        this.working = working;
        row = row(size, tpi);
        if (row == null) {
            long diameter = working.exact(DIAMETER, middleOfRange(size), 0, size);
            diameterTerm = working.exact(
                    DIAMETER_TERM, Fixed.roundHalfEven(0.002 * Math.cbrt(Fixed.toDouble(diameter)), 5), 5, diameter);
            // 0.00278 sqrt(10 P) + 0.00854 sqrt(P): the tables assume ten pitches of engagement.
            pitchTerm =
                    working.exact(PITCH_TERM, Fixed.roundHalfEven(0.0173 / Math.sqrt(Fixed.toDouble(tpi)), 5), 5, tpi);
        }
    }

    static boolean tabulates(long size, long tpi) {
        return row(size, tpi) != null;
    }

    long tolerance(ButtressClass threadClass) {
        if (row != null) {
            return working.exact(
                    PRINTED_TOLERANCE, row[threadClass.isPrecision() ? CLASS_3_COLUMN : CLASS_2_COLUMN], 4, size, tpi);
        }
        return threadClass.isPrecision() ? shareOfTerms(CLASS_3, 2.0 / 3) : shareOfTerms(CLASS_2, 1);
    }

    /** In both classes it equals the tolerance of class 3. */
    long allowance() {
        return row != null
                ? working.exact(PRINTED_ALLOWANCE, row[CLASS_3_COLUMN], 4, size, tpi)
                : shareOfTerms(ALLOWANCE, 2.0 / 3);
    }

    private static long @Nullable [] row(long size, long tpi) {
        for (long[] row : TABLE) {
            if (row[2] == tpi && size <= row[1] && (size > row[0] || (size == SMALLEST && row[0] == SMALLEST))) {
                return row;
            }
        }
        return null;
    }

    private static long middleOfRange(long size) {
        double inches = Fixed.toDouble(size);
        for (int end = 1; end < RANGE_ENDS.length && inches >= RANGE_ENDS[0]; end++) {
            if (inches <= RANGE_ENDS[end]) {
                return Fixed.of((RANGE_ENDS[end - 1] + RANGE_ENDS[end]) / 2);
            }
        }
        throw Refusal.notGiven("The buttress tolerances start at 1/2 in, so " + Fixed.text(size)
                + " in has none. Take its limits from the drawing.");
    }

    private long shareOfTerms(Rule rule, double share) {
        long value = Fixed.roundHalfEven(share * Fixed.toDouble(diameterTerm + pitchTerm), 4);
        return working.exact(rule, value, 4, diameterTerm, pitchTerm);
    }
}
