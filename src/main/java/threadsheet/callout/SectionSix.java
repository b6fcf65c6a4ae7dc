package threadsheet.callout;

import threadsheet.thread.Fixed;
import threadsheet.thread.Refusal;
import threadsheet.unified.Qualifiers.Mark;

/** Reads what section 6 of ASME B1.1 adds to a designation: SE, LE, LG, MOD, SPL, coating and the gaging system. */
final class SectionSix {
    private final Tokens tokens;
    private final InchCallout callout;
    private boolean saidSpecial;

    SectionSix(Tokens tokens, InchCallout callout) {
        this.tokens = tokens;
        this.callout = callout;
    }

    /** Whether there was an SPL on its own, whose meaning depends on whether there is a class. */
    boolean saidSpecial() {
        return saidSpecial;
    }

    /** Reads one part, if the cursor is at one. */
    boolean read() {
        if (tokens.accept(Word.SE)) {
            callout.mark(Mark.SPECIAL_ENGAGEMENT);
        } else if (tokens.accept(Word.MOD)) {
            callout.mark(Mark.MODIFIED_CREST);
        } else if (tokens.accept(Word.AFTER)) {
            tokens.expect(Word.COATING);
            callout.mark(Mark.AFTER_COATING);
        } else if (tokens.accept(Word.UNIFIED)) {
            tokens.expect(Word.FORM);
            tokens.expect(Word.SPL);
            callout.mark(Mark.SPECIAL_TOLERANCES);
        } else if (tokens.accept(Word.SPL)) {
            special();
        } else if (tokens.accept(Word.LE)) {
            callout.engagement = length(callout.engagement);
        } else if (tokens.accept(Word.LG)) {
            if (tokens.accept(Word.STD)) {
                callout.mark(Mark.STANDARD_GAGE);
            } else {
                callout.gageLength = length(callout.gageLength);
            }
        } else {
            return gagingSystem();
        }
        return true;
    }

    private void special() {
        if (tokens.at(Word.NUMBER, Word.DEGREE) && tokens.peek(0).value() == 60 * Fixed.ONE) {
            tokens.reset(tokens.mark() + 2);
            tokens.expect(Word.FORM);
            callout.mark(Mark.SPECIAL_FORM);
        } else {
            saidSpecial = true;
        }
    }

    private long length(long earlier) {
        if (earlier != 0) {
            throw tokens.twice("a length of engagement or gage");
        }
        long length = tokens.quantity();
        tokens.accept(Word.INCH);
        if (length == 0) {
            throw Refusal.impossible("A length of engagement or gage cannot be 0. Give it in inches, such as LE 1.00.");
        }
        return length;
    }

    /** ASME B1.3 has systems 21, 21A, 22 and 23. */
    private boolean gagingSystem() {
        Token number = tokens.peek(0);
        boolean lettered = tokens.at(Word.NUMBER, Word.LETTER);
        if (!number.isWhole() || number.whole() < 21 || number.whole() > 23 || !tokens.isBracketed(lettered ? 2 : 1)) {
            return false;
        }
        if (!callout.gagingSystem.isEmpty()) {
            throw tokens.twice("a gaging system");
        }
        callout.gagingSystem = tokens.take().whole() + (lettered ? tokens.take().spelling() : "");
        return true;
    }
}
