package threadsheet.callout.description;

/** Some pieces that may be a callout, put in the form that the strict reading takes. */
final class Candidate {
    enum Shape {
        /** A word and a size in millimetres: M8. */
        PREFIXED,
        /** An inch size, or a pipe's. */
        INCH,
        /** Two numbers in millimetres with no word: 12mm x 1.5. */
        MILLIMETRES
    }

    /** How the pitch is written, from the surest way to the loosest. */
    enum Pitch {
        /** With a word such as P or TPI. */
        NAMED,
        USUAL,
        AFTER_SLASH,
        AFTER_SPACE
    }

    final Shape shape;

    /** Its first piece, and the one after its last. */
    final int from;

    int to;

    /** With any word before it. */
    String size = "";

    long sizeValue;

    /** The number after the size, with its sign; on a prefixed size, the strict reading may find it a length. */
    String pitch = "";

    long pitchValue;
    Pitch pitchForm = Pitch.USUAL;

    /** The family, the class and whatever else stands with them. */
    String terms = "";

    /** The same, less the words that may have their everyday meaning. */
    String sureTerms = "";

    /** The role of the first word that names its family, such as SHORT_NAME; NONE for most. */
    Role nameRole = Role.NONE;

    boolean namesFamily;

    /** Whether a second word names it too, or one that is written around a callout. */
    boolean isNamedTwice;

    boolean hasClass;
    boolean hasLength;

    /** Whether an inch size and its pitch are in the coarse or the fine series. */
    boolean isCommonPair;

    /** Whether the size has no #, fraction or inch mark, as most numbers have not. */
    boolean isPlainNumber;

    /** Whether another inch size is joined to it by x, as on a reducer. */
    boolean hasSecondSize;

    /** Whether the family's name follows that size or a length, and may belong to it. */
    boolean isNamedAfterLength;

    /** Why it cannot be relied on; empty if it can. */
    String doubt = "";

    Candidate(Shape shape, int from) {
        this.shape = shape;
        this.from = from;
    }

    boolean isSizeAlone() {
        return shape == Shape.INCH && pitch.isEmpty() && !namesFamily;
    }

    boolean hasShortName() {
        return nameRole == Role.SHORT_NAME && !isNamedTwice;
    }

    boolean hasPitch() {
        return pitchForm == Pitch.NAMED || !(pitch.isEmpty() || (shape == Shape.PREFIXED && pitchIsLength()));
    }

    /** No pitch is over a quarter of its size. */
    boolean pitchIsLength() {
        return 4 * pitchValue > sizeValue;
    }

    void add(String words, boolean sure) {
        terms += words;
        sureTerms = sure ? sureTerms + words : sureTerms;
    }
}
