package threadsheet.callout;

import java.util.List;

/** The kinds of token in a callout, each with its spellings in capitals. */
enum Word {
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

    METRIC("M"),
    SERIES("UNC", "UNF", "UNEF", "UN", "UNS", "UNRC", "UNRF", "UNREF", "UNR", "UNRS", "NC", "NF", "NEF", "NS"),
    ACME("ACME"),
    STUB("STUB"),
    BUTTRESS("BUTT", "BUTTRESS"),
    PUSH("PUSH"),

    SE("SE"),
    LE("LE"),
    LG("LG"),
    STD("STD"),
    MOD("MOD"),
    SPL("SPL"),
    UNIFIED("UNIFIED"),
    FORM("FORM"),
    DEGREE("DEG", "DEGREE"),
    AFTER("AFTER"),
    COATING("COATING", "PLATING"),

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

    /** Families that we refuse by name. */
    FOREIGN(
            "NPT",
            "NPTF",
            "NPTR",
            "ANPT",
            "FNPT",
            "MNPT",
            "NPS",
            "NPSM",
            "NPSF",
            "NPSL",
            "NPSC",
            "NPSH",
            "NPSI",
            "NGT",
            "NH",
            "GHT",
            "BSP",
            "BSPP",
            "BSPT",
            "BSW",
            "BSF",
            "BA",
            "WHITWORTH",
            "R",
            "RC",
            "RP",
            "RD",
            "PT",
            "PF",
            "PG",
            "TR",
            "STI",
            "EG",
            "HELICOIL",
            "UNM",
            "MJ",
            "UNJ",
            "UNJC",
            "UNJF",
            "UNJEF",
            "UNJS");

    private final String spellings;

    Word(String... spellings) {
        this.spellings = String.join(" ", spellings);
    }

    List<String> spellings() {
        return spellings.isEmpty() ? List.of() : List.of(spellings.split(" ", -1));
    }

    /** Whether the word names an inch family or series, and so shows that the number before it is a pitch. */
    boolean followsPitch() {
        return this == SERIES || this == ACME || this == STUB || this == BUTTRESS || this == PUSH || this == TPI;
    }
}
