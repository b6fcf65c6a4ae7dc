package threadsheet.notation;

/** The kinds of token in a callout, each with its spellings in capitals. */
public enum Word {
    NUMBER,
    SLASH,
    END,
    UNKNOWN,
    /** A sign that a depth follows. */
    DEPTH_SIGN,

    SCREW_NUMBER("NO", "NR"),
    INCH("IN", "INCH", "INCHES"),
    MILLIMETRE("MM"),
    TIMES("X"),
    TPI("TPI"),
    PITCH("P"),
    LEAD("L"),
    METRIC_LEAD("PH"),
    STARTS("START", "STARTS"),
    /** The letter of a class; the token keeps its case. */
    LETTER("A", "B", "C", "E", "F", "G", "H"),
    LEFT("LH", "LEFT", "LEFTHAND"),
    RIGHT("RH", "RIGHT", "RIGHTHAND"),
    HAND("HAND"),
    EXTERNAL("EXT", "EXTERNAL"),
    INTERNAL("INT", "INTERNAL"),

    /** Long, or the length of a gage. */
    LG("LG"),
    DEGREE("DEG", "DEGREE"),
    /** Words of a hole note that cannot change the thread. */
    FILLER(
            "TAP",
            "TAPPED",
            "DRILL",
            "AND",
            "FOR",
            "THRU",
            "THROUGH",
            "ALL",
            "HOLE",
            "THD",
            "THDS",
            "THREAD",
            "THREADS",
            "THREADED",
            "TYP",
            "CLASS"),
    /** Words that go before or after a depth. */
    DEEP("DEEP", "DP", "DEPTH"),
    /** Words that go after a length or a depth. */
    LONG("LONG", "MIN", "FULL"),
    PLACES("PLACES", "PLCS", "PLS", "PL", "HOLES"),

    // Each family brings its own spellings of the rest.
    /** Names a family before a size: M. */
    PREFIX,
    /** Names a family or its series, wherever it stands: UNC, ACME. */
    FAMILY,
    /** Names a family that is written around another family's callout: STI. */
    WRAPPER,
    /** Means something in one family's callouts, but does not name the family: MOD. */
    TERM,
    /** Names a family that we refuse. */
    NOT_COVERED;

    private final String spellings;

    Word(String... spellings) {
        this.spellings = String.join(" ", spellings);
    }

    String spellings() {
        return spellings;
    }

    /** Whether the word shows that the number before it is a pitch. */
    public boolean followsPitch() {
        return this == FAMILY || this == TPI;
    }
}
