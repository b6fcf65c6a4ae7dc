package threadsheet.buttress;

import static threadsheet.thread.Fixed.toDouble;

import java.util.Map;
import threadsheet.thread.Band;
import threadsheet.thread.Fixed;
import threadsheet.thread.Form;
import threadsheet.thread.Inches;
import threadsheet.thread.Limit;
import threadsheet.thread.Limits;
import threadsheet.thread.Refusal;
import threadsheet.thread.Rule;
import threadsheet.thread.Side;
import threadsheet.thread.Unit;
import threadsheet.thread.Working;

/** The limits of size of a buttress thread, as {@link Fixed} inches. */
final class ButtressLimits {
    // The form, in pitches.
    static final double ENGAGEMENT_HEIGHT = 0.6;
    static final double THREAD_HEIGHT = 0.66271;
    static final Form FORM = new Form(7, 45, ENGAGEMENT_HEIGHT / 2);

    /** The ends of the size ranges of the tolerance table (NBS H28 1957, part III). */
    private static final double[] RANGE_ENDS = {0.5, 0.6875, 1, 1.5, 2.5, 4, 6, 10, 16, 24};

    private static final String OPEN = "We have no source for this limit of a buttress thread's root. See ASME B1.9.";
    private static final Map<Limit, String> SCREW_GAPS = Map.of(Limit.MINOR_MIN, OPEN);
    private static final Map<Limit, String> NUT_GAPS = Map.of(Limit.MAJOR_MAX, OPEN);

    private static final String TABLE = "B1.9 table rule";
    private static final String LIMITS = "B1.9 limits";
    private static final Rule DIAMETER = new Rule("Diameter for tolerance", "the middle of the range of {}", TABLE);
    private static final Rule DIAMETER_TERM = new Rule("Diameter term", "0.002 x cbrt({}), to 5 places", TABLE);
    private static final Rule PITCH_TERM = new Rule("Pitch term", "0.0173 x sqrt(1 / {}), to 5 places", TABLE);
    private static final Rule CLASS_2 = new Rule("Tolerance", "{} + {}, to 4 places, halves to even", TABLE);
    private static final Rule CLASS_3 = new Rule("Tolerance", "2/3 x ({} + {}), to 4 places, halves to even", TABLE);
    private static final Rule ALLOWANCE = new Rule("Allowance", "2/3 x ({} + {}), to 4 places, halves to even", TABLE);
    private static final Rule NO_ALLOWANCE = new Rule("Allowance", "none on the nut", LIMITS);
    private static final Rule SCREW_MAJOR_MAX = Rule.of(Limit.MAJOR_MAX, "{} - {}", LIMITS);
    private static final Rule SCREW_MAJOR_MIN = Rule.of(Limit.MAJOR_MIN, "{} - {}", LIMITS);
    private static final Rule SCREW_PITCH_MAX = Rule.of(Limit.PITCH_MAX, "{} - 0.6 / {}", LIMITS);
    private static final Rule SCREW_PITCH_MIN = Rule.of(Limit.PITCH_MIN, "{} - {}", LIMITS);
    private static final Rule SCREW_MINOR_MAX = Rule.of(Limit.MINOR_MAX, "{} - 1.32542 / {}", LIMITS);
    private static final Rule NUT_MAJOR_MIN = Rule.of(Limit.MAJOR_MIN, "{} + 0.12542 / {}", LIMITS);
    private static final Rule NUT_PITCH_MIN = Rule.of(Limit.PITCH_MIN, "{} - 0.6 / {}", LIMITS);
    private static final Rule NUT_PITCH_MAX = Rule.of(Limit.PITCH_MAX, "{} + {}", LIMITS);
    private static final Rule NUT_MINOR_MIN = Rule.of(Limit.MINOR_MIN, "{} - 1.2 / {}", LIMITS);
    private static final Rule NUT_MINOR_MAX = Rule.of(Limit.MINOR_MAX, "{} + {}", LIMITS);

    private final long size;
    private final long tpi;
    private final Working working;
    private final long diameterTerm;
    private final long pitchTerm;
    private final long tolerance;

    ButtressLimits(long size, long tpi, ButtressClass threadClass, Working working) {
        this.size = size;
        this.tpi = tpi;
        this.working = working;
        long diameter = working.exact(DIAMETER, middleOfRange(size), 0, size);
        diameterTerm =
                working.exact(DIAMETER_TERM, Fixed.ofHalfEven(0.002 * Math.cbrt(toDouble(diameter)), 5), 5, diameter);
        // 0.00278 sqrt(10 P) + 0.00854 sqrt(P): the tables assume ten pitches of engagement.
        pitchTerm = working.exact(PITCH_TERM, Fixed.ofHalfEven(0.0173 / Math.sqrt(toDouble(tpi)), 5), 5, tpi);
        tolerance = threadClass.isPrecision() ? shareOfTerms(CLASS_3, 2.0 / 3) : shareOfTerms(CLASS_2, 1);
    }

    Limits screw() {
        long allowance = shareOfTerms(ALLOWANCE, 2.0 / 3);
        long majorMax = working.exact(SCREW_MAJOR_MAX, size - allowance, 4, size, allowance);
        long majorMin = working.exact(SCREW_MAJOR_MIN, majorMax - tolerance, 4, majorMax, tolerance);
        long pitchMax = below(SCREW_PITCH_MAX, majorMax, ENGAGEMENT_HEIGHT);
        long pitchMin = working.exact(SCREW_PITCH_MIN, pitchMax - tolerance, 4, pitchMax, tolerance);
        long minorMax = below(SCREW_MINOR_MAX, majorMax, 2 * THREAD_HEIGHT);
        return limits(
                Side.EXTERNAL,
                allowance,
                new Band(majorMax, majorMin, 4),
                new Band(pitchMax, pitchMin, 4),
                new Band(minorMax, minorMax, 4));
    }

    Limits nut() {
        long allowance = working.exact(NO_ALLOWANCE, 0, 4);
        long majorMin = below(NUT_MAJOR_MIN, size, 2 * (ENGAGEMENT_HEIGHT - THREAD_HEIGHT));
        long pitchMin = below(NUT_PITCH_MIN, size, ENGAGEMENT_HEIGHT);
        long pitchMax = working.exact(NUT_PITCH_MAX, pitchMin + tolerance, 4, pitchMin, tolerance);
        long minorMin = below(NUT_MINOR_MIN, size, 2 * ENGAGEMENT_HEIGHT);
        long minorMax = working.exact(NUT_MINOR_MAX, minorMin + tolerance, 4, minorMin, tolerance);
        return limits(
                Side.INTERNAL,
                allowance,
                new Band(majorMin, majorMin, 4),
                new Band(pitchMax, pitchMin, 4),
                new Band(minorMax, minorMin, 4));
    }

    private static long middleOfRange(long size) {
        double inches = toDouble(size);
        for (int end = 1; end < RANGE_ENDS.length && inches >= RANGE_ENDS[0]; end++) {
            if (inches <= RANGE_ENDS[end]) {
                return Fixed.of((RANGE_ENDS[end - 1] + RANGE_ENDS[end]) / 2);
            }
        }
        throw Refusal.notGiven("The buttress tolerances start at 1/2 in, so " + Fixed.text(size)
                + " in has none. Take its limits from the drawing.");
    }

    private long shareOfTerms(Rule rule, double share) {
        long value = Fixed.ofHalfEven(share * toDouble(diameterTerm + pitchTerm), 4);
        return working.exact(rule, value, 4, diameterTerm, pitchTerm);
    }

    private long below(Rule rule, long diameter, double pitches) {
        return working.round(rule, Fixed.cut(toDouble(diameter) - pitches / toDouble(tpi)), 4, diameter, tpi);
    }

    private static Limits limits(Side side, long allowance, Band major, Band pitch, Band minor) {
        Map<Limit, String> gaps = side == Side.EXTERNAL ? SCREW_GAPS : NUT_GAPS;
        return new Limits(FORM, Unit.INCH, side, Inches.length(allowance), major, pitch, minor, gaps);
    }
}
