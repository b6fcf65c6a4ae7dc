package threadsheet.thread;

import java.util.Optional;

/** The screw or the nut. */
public enum Side {
    EXTERNAL,
    INTERNAL;

    /** The side in a sentence or a table. */
    public String word() {
        return this == EXTERNAL ? "external" : "internal";
    }

    /** The side that a word names, in any letter case. */
    public static Optional<Side> named(String word) {
        if (word.equalsIgnoreCase("external")) {
            return Optional.of(EXTERNAL);
        }
        return word.equalsIgnoreCase("internal") ? Optional.of(INTERNAL) : Optional.empty();
    }
}
