package threadsheet.notation;

import java.util.ArrayList;
import java.util.List;
import threadsheet.thread.ScrewThread;

/** One text while it is read. Making it reads what comes before the size, and finds the family that reads the rest. */
public final class CalloutText {
    private final Notations notations;
    private final Tokens tokens;
    private final HoleNote note;
    private final Additions additions = new Additions();
    private final List<String> caveats = new ArrayList<>(0);
    private final Notation notation;

    public CalloutText(Notations notations, Tokens tokens) {
        this.notations = notations;
        this.tokens = tokens;
        this.note = new HoleNote(tokens, notations.plain());
        boolean more = true;
        while (more) {
            more = note.skipBefore() || additions.read(tokens);
        }
        notation = notations.namedBy(tokens);
        tokens.readBy(notation);
    }

    public Notation notation() {
        return notation;
    }

    public Notations notations() {
        return notations;
    }

    public Tokens tokens() {
        return tokens;
    }

    public HoleNote note() {
        return note;
    }

    public Additions additions() {
        return additions;
    }

    public Reading read() {
        return notation.read(this);
    }

    /** The callout that a {@link Word#WRAPPER} is written around: this text without its notation's own words. */
    public CalloutText inner() {
        return new CalloutText(notations, tokens.without(notation));
    }

    /** Notes where the thread is not quite what the text says. */
    public void caveat(String sentence) {
        caveats.add(sentence);
    }

    /** Ends the reading of this text. */
    public Reading reading(ScrewThread thread) {
        return new Reading(thread, List.copyOf(caveats));
    }
}
