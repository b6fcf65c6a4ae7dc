package threadsheet.callout.description;

import java.util.List;
import org.jspecify.annotations.Nullable;
import threadsheet.thread.Side;

/** What a word does in a description. The word lists are resources, one for each language. */
enum Role {
    /** Not in the lists. */
    NONE,
    /** Changes nothing. Listed so that its parts are not taken for something else: washer head, internal hex. */
    NEUTRAL,

    // Nouns for a part that has a thread.
    SCREW(Side.EXTERNAL),
    NUT(Side.INTERNAL),
    /** Has either thread, or both: a standoff, a rod end. */
    EITHER,
    /** A screw whose pitch is seldom coarse, or whose size is not its thread's: a shoulder screw. */
    SPECIAL_SCREW(Side.EXTERNAL),

    // Nouns for a part that may have one.
    PLUG(Side.EXTERNAL),
    PORT(Side.INTERNAL),
    FITTING,
    /** A fitting that often has two sizes. */
    REDUCER,
    /** Its pitch is seldom coarse: a cable gland, a sensor. */
    SPECIAL_PART,
    /** Has none unless something says so. */
    SPACER,
    /** Has none, whatever screw it suits: a washer. */
    PLAIN,

    // Words that count only where there is no such noun.
    /** A head's shape, or the number of a screw's standard. */
    LIKE_SCREW(Side.EXTERNAL),
    LIKE_NUT(Side.INTERNAL),
    /** A part whose sizes are seldom threads: a bearing, a tube. */
    OTHER_PART,

    THREAD,
    TAPPED,
    HOLE,
    /** Says a hole, and that its depth may follow. */
    DEEP,
    /** Says a hole, and that its diameter may follow. */
    DRILL,
    CLEARANCE,
    COUNTERBORE,
    HEXAGON,
    GAGE,
    MALE,
    FEMALE,
    /** Of a thread, or of a diameter. */
    OUTER,
    INNER,
    MALE_AND_FEMALE,

    /** What follows is another part, which this one suits. */
    FOR,
    /** The same of what stands before, as in Japanese. */
    FOR_BEFORE,
    /** What follows comes with the part. */
    WITH,
    AND,
    /** Separates the two ends of a fitting. */
    TO,

    /** Stands for some words of a callout: Linksgewinde for LH. */
    CALLOUT_WORDS,
    COARSE,
    FINE,
    EXTRA_FINE,
    PITCH,
    LEAD,
    TPI,
    HELICAL_INSERT,
    COATED,
    UNCOATED,
    HOT_DIP,
    /** Left, of a hand or of a place. */
    LEFT,
    SELF_TAPPING,
    OFF_SIZE,
    /** A form that the general-purpose threads do not have: trapezoidal, square. */
    OTHER_FORM,

    /** Names a family only beside a size of that family and a word for a thread: R, G, PT. */
    SHORT_NAME,
    /** A callout's word that has an everyday meaning too: NC, PUSH, MEDIUM. */
    EVERYDAY,

    // Words beside a number.
    LENGTH_UNIT,
    LONG,
    COUNT,
    /** Any other unit. */
    UNIT,
    DIAMETER,
    /** The number before it is a tube's size, and no thread's. */
    TUBE,
    /** The number after it is no size: grade, radius, item. With callout words, it may be a thread's class. */
    LABEL;

    /** The roles that stand in for a head noun, the surest first. */
    static final List<Role> HINTS = List.of(LIKE_NUT, LIKE_SCREW, OTHER_PART);

    private final @Nullable Side side;

    Role() {
        this.side = null;
    }

    Role(Side side) {
        this.side = side;
    }

    @Nullable
    Side side() {
        return side;
    }

    boolean isNoun() {
        return compareTo(SCREW) >= 0 && compareTo(PLAIN) <= 0;
    }

    boolean alwaysHasThread() {
        return compareTo(SCREW) >= 0 && compareTo(SPECIAL_SCREW) <= 0;
    }

    boolean isFitting() {
        return compareTo(PLUG) >= 0 && compareTo(REDUCER) <= 0;
    }

    /** Whether a number beside the word is a length, a diameter or the like. */
    boolean labelsMeasure() {
        return this == LONG || this == DEEP || this == DRILL || this == DIAMETER || this == TUBE || this == HEXAGON;
    }

    /** Whether the word makes a thread of a size that could be something else. */
    boolean isEvidence() {
        return (compareTo(SCREW) >= 0 && compareTo(SPECIAL_PART) < 0)
                || this == LIKE_SCREW
                || this == LIKE_NUT
                || this == THREAD
                || this == TAPPED
                || this == HELICAL_INSERT;
    }
}
