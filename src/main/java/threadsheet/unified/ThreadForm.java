package threadsheet.unified;

import threadsheet.thread.Fixed;
import threadsheet.thread.Inches;
import threadsheet.thread.Length;
import threadsheet.thread.Rule;
import threadsheet.thread.Unit;
import threadsheet.thread.Working;

/** The thread form data of Table 5 and 10.1, each a multiple of the pitch. */
public enum ThreadForm {
    FLAT_AT_INTERNAL_CREST("Flat at internal crest and external UN root", 0.25),
    FLAT_AT_EXTERNAL_CREST("Flat at internal root and external crest", 0.125),
    SHARP_V_HEIGHT("Height of sharp V-thread", 0.86602540),
    EXTERNAL_CREST_TRUNCATION("Truncation of internal root and external crest", 0.10825318),
    ROOT_RADIUS("External root full radius, max", 0.14433757),
    UNR_ROOT_TRUNCATION("Truncation of UNR external root", 0.16237976),
    INTERNAL_CREST_TRUNCATION("Truncation of internal crest and external UN root", 0.21650635),
    ADDENDUM("Addendum of external thread", 0.32475953),
    THREAD_HEIGHT("Height of internal and UN external thread", 0.54126588),
    UNR_THREAD_HEIGHT("Height of UNR external thread", 0.59539247),
    TWICE_ADDENDUM("Twice the external addendum", 0.64951905),
    MAJOR_OVER_PITCH_DIAMETER("Internal max major diameter less pitch diameter", 0.79385662),
    DOUBLE_HEIGHT("Double height of internal and UN external thread", 1.08253175),
    UNR_DOUBLE_HEIGHT("Double height of UNR external thread", 1.19078493),
    HALF_SHARP_V_HEIGHT("Half the height of sharp V-thread", 0.43301270);

    /** The places to which Table 5 prints them, and to which the limits take them. */
    static final int PLACES = 6;

    private final String label;
    private final long factor;

    ThreadForm(String label, double factor) {
        this.label = label;
        this.factor = Fixed.of(factor);
    }

    public String label() {
        return label;
    }

    public Length at(double threadsPerInch) {
        return new Length(of(pitch(threadsPerInch).fixed(), Working.NONE), PLACES, Unit.INCH);
    }

    /** The pitch P, to eight places. */
    public static Length pitch(double threadsPerInch) {
        return new Length(Fixed.reciprocal(Inches.threadsPerInch(threadsPerInch)), Fixed.PLACES, Unit.INCH);
    }

    long of(long pitch, Working working) {
        return of(pitch, PLACES, working);
    }

    long of(long pitch, int places, Working working) {
        long product = Fixed.times(factor, pitch);
        return working.isRecording()
                ? working.round(new Rule(label, "{} x {}", "Table 5"), product, places, factor, pitch)
                : Fixed.round(product, places);
    }
}
