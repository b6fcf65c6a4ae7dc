package threadsheet.callout.reader;

import java.util.function.Function;
import threadsheet.callout.Families;
import threadsheet.notation.CalloutText;
import threadsheet.notation.Reading;
import threadsheet.notation.Tokens;
import threadsheet.thread.Refusal;

/** Reads a text with the notation of the family that it names. */
public final class CalloutReader {
    private CalloutReader() {}

    /** The class argument is only evidence here: the reading is not narrowed by it. It may be a side, or empty. */
    public static Reading read(String text, String classOrSide) {
        return read(text, classOrSide, CalloutText::read);
    }

    /** Reads a text in some other way, and gives a refusal the better reason where there is one. */
    static <T> T read(String text, String classOrSide, Function<CalloutText, T> reader) {
        Tokens tokens = Families.notations().tokens(text);
        try {
            return reader.apply(new CalloutText(Families.notations(), tokens, classOrSide));
        } catch (Refusal refusal) {
            throw Misreadings.explain(text, tokens, refusal);
        }
    }
}
