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

    public static Reading read(String text) {
        return read(text, CalloutText::read);
    }

    /** Reads a text in some other way, and gives a refusal the better reason where there is one. */
    public static <T> T read(String text, Function<CalloutText, T> reader) {
        Tokens tokens = Families.notations().tokens(text);
        try {
            return reader.apply(new CalloutText(Families.notations(), tokens));
        } catch (Refusal refusal) {
            throw Misreadings.explain(text, tokens, refusal);
        }
    }
}
