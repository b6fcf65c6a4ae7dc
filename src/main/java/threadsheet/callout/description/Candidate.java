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

    final Shape shape;
    final int from;
    int to;

    /** With any word before it. */
    String size = "";

    long sizeValue;

    /** The number after the size, with its sign; on a prefixed size, the strict reading may find it a length. */
    String pitch = "";

    long pitchValue;

    /** The family, the class and whatever else stands with them. */
    String terms = "";

    /** The same, less the words that may have their everyday meaning. */
    String sureTerms = "";

    boolean namesFamily;
    boolean hasShortName;
    boolean hasClass;
    boolean hasLength;
    boolean pitchIsNamed;

    /** Whether an inch size and its pitch are in the coarse or the fine series. */
    boolean isCommonPair;

    /** Whether the family's name follows a second size or a length, and may belong to that. */
    boolean isNamedAfterLength;

    /** Whether the pitch is written so loosely that only a standard one counts. */
    boolean pitchIsLoose;

    boolean pitchFollowsSlash;

    /** Whether the size has no #, fraction or inch mark, as most numbers have not. */
    boolean isPlainNumber;

    /** Whether another inch size is joined to it by x, as on a reducer. */
    boolean hasSecondSize;

    /** Why it cannot be relied on; empty if it can. */
    String doubt = "";

    Candidate(Shape shape, int from) {
        this.shape = shape;
        this.from = from;
    }

    boolean isSizeAlone() {
        return shape == Shape.INCH && pitch.isEmpty() && !namesFamily;
    }

    void add(String words, boolean sure) {
        terms += words;
        sureTerms += sure ? words : "";
    }
}
