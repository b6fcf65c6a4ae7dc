package threadsheet.notation;

/** What a hole note puts around a callout and cannot change the thread: a count, TAP, THRU, a depth, a length. */
public final class HoleNote {
    private final Tokens tokens;
    private final PlainNotation plain;
    private boolean hasLength;

    HoleNote(Tokens tokens, PlainNotation plain) {
        this.plain = plain;
        this.tokens = tokens;
    }

    /** Skips one such part before the size. */
    boolean skipBefore() {
        if (tokens.accept(Word.FILLER)) {
            return true;
        }
        if (!tokens.peek(0).isWhole()) {
            return false;
        }
        Word next = tokens.peek(1).word();
        if (next == Word.PLACES || (next == Word.TIMES && startsCallout(2))) {
            tokens.reset(tokens.mark() + 2);
            return true;
        }
        // (4) 1/4-20 and 4-M8
        return (next == Word.PREFIX || (next != Word.END && tokens.isBracketed(1))) && tokens.accept(Word.NUMBER);
    }

    /** Skips one such part after the pitch. */
    public boolean skipAfter() {
        if (tokens.accept(Word.FILLER) || (tokens.peek(-1).word() == Word.FILLER && tokens.accept(Word.PLACES))) {
            return true;
        }
        if (tokens.at(Word.DEPTH_SIGN, Word.NUMBER) || tokens.at(Word.DEEP, Word.NUMBER)) {
            tokens.take();
            skipLength();
            return true;
        }
        if (skipFullThread()) {
            return true;
        }
        if (tokens.at(Word.TIMES, Word.NUMBER)) {
            tokens.take();
            // Of two bare lengths, one was probably meant as the pitch.
            if (!skipLength()) {
                if (hasLength) {
                    throw tokens.twice("a length after x");
                }
                hasLength = true;
            }
            return true;
        }
        if (!tokens.at(Word.NUMBER)) {
            return false;
        }
        int mark = tokens.mark();
        if (isCount()) {
            tokens.reset(mark + 2);
        } else if (!skipLength()) {
            tokens.reset(mark);
            return false;
        }
        return true;
    }

    /** Whether the number at the cursor is a count or a depth, going by the word after it. */
    public boolean explainsNumber() {
        Word next =
                tokens.peek(tokens.peek(1).word() == Word.MILLIMETRE ? 2 : 1).word();
        boolean depthFollows =
                tokens.peek(2).word() == Word.NUMBER && tokens.peek(3).word() != Word.LETTER;
        return isCount() || next == Word.LONG || next == Word.LG || (next == Word.DEEP && !depthFollows);
    }

    /** MIN FULL THD .38, where the depth comes last. */
    private boolean skipFullThread() {
        int mark = tokens.mark();
        boolean full = false;
        while (tokens.at(Word.LONG) || (full && (tokens.at(Word.FILLER) || tokens.at(Word.DEEP)))) {
            full |= tokens.take().spelling().equals("FULL");
        }
        if (!full || !tokens.at(Word.NUMBER) || tokens.at(Word.NUMBER, Word.LETTER)) {
            tokens.reset(mark);
            return false;
        }
        skipLength();
        return true;
    }

    private boolean isCount() {
        Word next = tokens.peek(1).word();
        return tokens.peek(0).isWhole()
                && (next == Word.PLACES || (next == Word.TIMES && tokens.peek(2).word() != Word.NUMBER));
    }

    /** Skips a length with its unit, and says whether a word such as DEEP followed. */
    private boolean skipLength() {
        tokens.quantity();
        if (!tokens.accept(Word.INCH)) {
            tokens.accept(Word.MILLIMETRE);
        }
        int mark = tokens.mark();
        while (tokens.at(Word.DEEP) || tokens.at(Word.LONG) || isLong()) {
            tokens.take();
        }
        return tokens.mark() > mark;
    }

    /** LG means long, unless a gage length follows it. */
    private boolean isLong() {
        return tokens.at(Word.LG)
                && !tokens.at(Word.LG, Word.NUMBER)
                && !tokens.peek(1).spelling().equals("STD");
    }

    /** An x marks a count where a metric size, or an inch size with its pitch, follows. */
    private boolean startsCallout(int offset) {
        if (tokens.peek(offset).word() != Word.NUMBER) {
            return true;
        }
        int mark = tokens.mark();
        tokens.reset(mark + offset);
        boolean starts = InchGrammar.skipSizeAndPitch(tokens, plain);
        tokens.reset(mark);
        return starts;
    }
}
