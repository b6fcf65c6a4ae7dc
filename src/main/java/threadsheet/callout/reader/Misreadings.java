package threadsheet.callout.reader;

import java.util.regex.Pattern;
import threadsheet.notation.Tokens;
import threadsheet.notation.Word;
import threadsheet.thread.Refusal;

/** Finds the better reason for a text that the grammars refuse: it is a date, or a thread of another family. */
final class Misreadings {
    private static final String MONTH =
            "(jan|feb|f.v|m.r|mrz|apr|avr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|d.[cz])\\p{L}{0,6}\\.?";

    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4}[-./ ]{0,2})?" + MONTH + "[-./ ]{0,2}\\d{1,4}(,? \\d{2,4})?|\\d{1,2}[-./ ]{0,2}" + MONTH
                    + "|(\\d{1,4}/\\d{1,2}/\\d{2,4}|\\d{1,2}\\.\\d{1,2}\\.\\d{2,4}|\\d{4}-\\d\\d-\\d\\d)([ T][\\d:]{4,8}( [AP]M)?)?",
            Pattern.CASE_INSENSITIVE);

    private Misreadings() {}

    /** Every word of another family is one that the grammars refuse, so none is ever read past. */
    static Refusal explain(String text, Tokens tokens, Refusal refusal) {
        tokens.reset(0);

        for (; !tokens.at(Word.END); tokens.take()) {

            if (tokens.at(Word.NOT_COVERED)) {
                return Refusal.notGiven(
                        tokens.typed(tokens.peek(0))
                                + " threads are not covered, since we have no usable source for them. Take their figures from their own standard.");
            }
        }
        if (DATE.matcher(text.strip()).matches()) {
            return Refusal.unreadable(
                    Refusal.quote(text) + " is a date: the spreadsheet made a date of a callout such as"
                            + " 10-32. Format the cell as text and type it again.");
        }
        return refusal;
    }
}
