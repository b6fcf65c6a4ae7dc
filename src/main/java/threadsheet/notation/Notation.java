package threadsheet.notation;

import java.util.List;

/** How the callouts of a family, or of a few close ones, are written. */
public interface Notation {
    /** The name in a sentence, such as "Unified". */
    String title();

    List<Words> words();

    /** Whether a text that has no family's word still names this one, as a lone G does. Leaves the cursor alone. */
    default boolean isNamedIn(Tokens tokens) {
        return false;
    }

    /** Reads the rest of the text, from after its count. */
    Reading read(CalloutText text);
}
