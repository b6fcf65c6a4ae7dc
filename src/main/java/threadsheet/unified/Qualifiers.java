package threadsheet.unified;

import java.util.Set;
import threadsheet.thread.Helix;

/**
 * What section 6 lets a designation say beyond size, pitch and class. Lengths are {@link Fixed} inches, 0 if not given.
 *
 * @param engagement the length LE
 * @param gageLength the length LG of the GO gage
 * @param gagingSystem of ASME B1.3, such as 21; empty if not given
 */
public record Qualifiers(Helix helix, Set<Mark> marks, long engagement, long gageLength, String gagingSystem) {
    public static final Qualifiers NONE = new Qualifiers(Helix.SINGLE_RIGHT_HAND, Set.of(), 0, 0, "");

    public enum Mark {
        /** UNR (2.3.1). */
        ROUNDED_ROOT,
        /** SE (6.6). */
        SPECIAL_ENGAGEMENT,
        /** LG Std. (6.6.2). */
        STANDARD_GAGE,
        /** SPL after a class: the standard tolerances hold over a long engagement (6.6.3). */
        RESTRICTED,
        /** MOD (6.7). */
        MODIFIED_CREST,
        /** The limits hold after coating (7.5.1). */
        AFTER_COATING,
        /** SPL in place of a class (6.5.2). */
        SPECIAL_LIMITS,
        /** Unified Form SPL (6.5.1). */
        SPECIAL_TOLERANCES,
        /** SPL 60 deg Form (6.5.3). */
        SPECIAL_FORM
    }

    public boolean has(Mark mark) {
        return !marks.isEmpty() && marks.contains(mark);
    }

    /** Whether every limit is on the drawing, with EXT or INT in place of a class. */
    public boolean leaveLimitsToDrawing() {
        return has(Mark.SPECIAL_LIMITS) || has(Mark.SPECIAL_TOLERANCES) || has(Mark.SPECIAL_FORM);
    }

    /** The length that the designation gives for the engagement: LE, or LG on an SE thread (6.6.1). */
    public long statedEngagement() {
        return engagement == 0 && has(Mark.SPECIAL_ENGAGEMENT) ? gageLength : engagement;
    }

    /** The length that sets the pitch diameter tolerance, or 0 for the standard one. */
    long toleranceEngagement() {
        return has(Mark.RESTRICTED) ? 0 : statedEngagement();
    }

    boolean lackEngagement() {
        return has(Mark.SPECIAL_ENGAGEMENT) && statedEngagement() == 0;
    }

    Qualifiers withEngagement(long length) {
        return new Qualifiers(helix, marks, length, gageLength, gagingSystem);
    }

    Qualifiers helixOnly() {
        return new Qualifiers(helix, Set.of(), 0, 0, "");
    }
}
