package threadsheet.callout;

import threadsheet.acme.AcmeForm;
import threadsheet.thread.Fixed;
import threadsheet.thread.Inches;
import threadsheet.thread.Refusal;
import threadsheet.unified.Qualifiers.Mark;
import threadsheet.unified.Series;
import threadsheet.unified.StandardSeries;

/**
 * Reads the parts of an inch callout, from its size on. The parts after the pitch may come in any order.
 *
 * <pre>
 * inch  = size [pitch] { lead L | family | class | section 6 | addition | hole note }
 * size  = # number | quantity ["]
 * pitch = [x] threads [TPI] | quantity P
 * </pre>
 */
final class InchGrammar {
    private final Tokens tokens;
    private final HoleNote note;
    private final InchCallout callout;

    private InchGrammar(Tokens tokens, HoleNote note, InchCallout callout) {
        this.tokens = tokens;
        this.note = note;
        this.callout = callout;
    }

    static InchCallout read(Tokens tokens, HoleNote note, Additions additions) {
        // The family may come first: UNC 1/4-20.
        int start = tokens.mark();
        while (tokens.peek(0).word().followsPitch()) {
            tokens.take();
        }
        int sizeStart = tokens.mark();
        InchGrammar grammar = new InchGrammar(tokens, note, new InchCallout(size(tokens), additions));
        int sizeEnd = tokens.mark();
        for (tokens.reset(start); tokens.mark() < sizeStart; ) {
            if (!grammar.family()) {
                throw tokens.unexpected();
            }
        }
        tokens.reset(sizeEnd);
        grammar.pitch();
        grammar.rest();
        return grammar.callout;
    }

    /** Whether a size with its pitch, or with a series that implies it, is at the cursor. Moves the cursor. */
    static boolean skipSizeAndPitch(Tokens tokens) {
        WrittenSize size = size(tokens);
        if (tokens.accept(Word.TIMES)) {
            return tokens.at(Word.NUMBER) && timesBringsPitch(size, threads(tokens), tokens);
        }
        return isPitch(tokens) || (size.number() < 1 && tokens.peek(0).word().followsPitch());
    }

    /** Reads {@code 20}, {@code 4.5} or {@code 4 1/2}. After a larger count, a fraction is a depth or a length. */
    static long threads(Tokens tokens) {
        Word after = tokens.peek(4).word();
        boolean mixed = tokens.isFraction(1)
                && (after.followsPitch()
                        || (tokens.peek(0).whole() <= 4
                                && (after == Word.END || after == Word.NUMBER || after == Word.TIMES)));
        long count = mixed || tokens.isFraction(0)
                ? tokens.quantity()
                : tokens.expect(Word.NUMBER).value();
        return Inches.threadsPerInch(Fixed.toDouble(count));
    }

    private static WrittenSize size(Tokens tokens) {
        boolean hash = tokens.accept(Word.SCREW_NUMBER);
        Token first = tokens.peek(0);
        if (first.isWhole() && first.value() == 0 && first.end() - first.start() > 1) {
            throw Refusal.unreadable(
                    "#" + tokens.typed(first) + " is below the Unified screw numbers, which start at #0."
                            + " Give its diameter in inches, such as 0.047-90.");
        }
        if (hash) {
            if (!tokens.expect(Word.NUMBER).isWhole() || first.whole() > Inches.LARGEST_SCREW_NUMBER) {
                throw Refusal.unreadable("#" + tokens.typed(first) + " is no Unified screw number: they run from #0 to"
                        + " #12. Give the diameter in inches.");
            }
            return new WrittenSize(first.whole(), WrittenSize.Kind.SCREW_NUMBER, -1);
        }
        if (tokens.isFraction(0) && isScrewPair(first, tokens.peek(2))) {
            String pair = first.whole() + "-" + tokens.peek(2).whole();
            throw Refusal.unreadable(pair.replace('-', '/') + " could be a fraction or the screw #" + pair + ". Write #"
                    + pair + ", or the fraction in lowest terms.");
        }
        int start = tokens.mark();
        double inches = Fixed.toDouble(tokens.quantity());
        boolean oneNumber = tokens.mark() == start + 1;
        boolean marked = tokens.accept(Word.INCH);
        if (start == 0 && first.afterDash()) {
            return new WrittenSize(-inches, WrittenSize.Kind.INCHES, -1);
        }
        return oneNumber && first.isWhole() && !marked
                ? WrittenSize.of(inches)
                : new WrittenSize(inches, WrittenSize.Kind.INCHES, oneNumber ? first.places() : -1);
    }

    /** People write 10/32 for #10-32. */
    private static boolean isScrewPair(Token numerator, Token denominator) {
        return denominator.whole() >= 24
                && numerator.whole() <= Inches.LARGEST_SCREW_NUMBER
                && StandardSeries.of(Inches.screw(numerator.whole()), denominator.value()) != Series.UNS;
    }

    private static boolean isPitch(Tokens tokens) {
        Word next = tokens.peek(1).word();
        return tokens.at(Word.NUMBER)
                && next != Word.LETTER
                && next != Word.STARTS
                && next != Word.LEAD
                && !tokens.isBracketed(1);
    }

    private static boolean timesBringsPitch(WrittenSize size, long tpi, Tokens tokens) {
        if (tokens.peek(0).word().followsPitch()) {
            return true;
        }
        Series series = size.number() > 24 ? Series.UNS : StandardSeries.of(size.at(tpi), tpi);
        return series == Series.UNC || series == Series.UNF;
    }

    private void pitch() {
        if (tokens.at(Word.NUMBER, Word.PITCH)
                || (tokens.isFraction(0) && tokens.peek(3).word() == Word.PITCH)) {
            int places = tokens.peek(0).places();
            callout.tpi = Inches.threadsFromPitch(tokens.quantity(), places);
            tokens.take();
        } else if (tokens.at(Word.TIMES, Word.NUMBER)) {
            tokens.take();
            callout.tpi = threads(tokens);
            if (!timesBringsPitch(callout.size, callout.tpi, tokens)) {
                throw Refusal.unreadable(
                        "The " + Fixed.text(callout.tpi) + " after x may be a length or threads per inch."
                                + " Write the pitch after a dash, as in 3/4-10, or name the series.");
            }
        } else if (isPitch(tokens)) {
            if (tokens.isFraction(0) && !tokens.peek(3).word().followsPitch()) {
                throw tokens.unexpected();
            }
            callout.tpi = threads(tokens);
        }
        if (callout.tpi != 0) {
            tokens.accept(Word.TPI);
        }
    }

    private void rest() {
        SectionSix sectionSix = new SectionSix(tokens, callout);
        while (!tokens.at(Word.END)) {
            boolean read = family()
                    || sectionSix.read()
                    || threadClass()
                    || lead()
                    || callout.additions.read(tokens)
                    || note.skipAfter();
            if (!read) {
                throw tokens.unexpected();
            }
        }
        if (sectionSix.saidSpecial()) {
            callout.mark(callout.threadClass == null ? Mark.SPECIAL_LIMITS : Mark.RESTRICTED);
        }
    }

    private boolean family() {
        Word word = tokens.peek(0).word();
        if (!word.followsPitch() || word == Word.TPI) {
            return false;
        }
        if (callout.family != null) {
            throw tokens.twice("a series or family");
        }
        callout.family = word == Word.STUB ? Word.ACME : word;
        callout.series = tokens.take().spelling();
        if (word == Word.PUSH) {
            tokens.expect(Word.BUTTRESS);
        } else if (word == Word.STUB) {
            tokens.expect(Word.ACME);
            callout.acmeForm = stubForm();
        } else if (word == Word.ACME && tokens.accept(Word.STUB)) {
            callout.acmeForm = stubForm();
        }
        return true;
    }

    private AcmeForm stubForm() {
        Token number = tokens.peek(1);
        if (!tokens.at(Word.METRIC) || !number.isWhole() || number.whole() < 1 || number.whole() > 2) {
            return AcmeForm.STUB;
        }
        tokens.reset(tokens.mark() + 2);
        return number.whole() == 1 ? AcmeForm.STUB_MODIFIED_1 : AcmeForm.STUB_MODIFIED_2;
    }

    private boolean threadClass() {
        if (callout.threadClass != null && tokens.at(Word.SLASH, Word.NUMBER)) {
            throw tokens.twice("a class");
        }
        if (!tokens.at(Word.NUMBER, Word.LETTER)) {
            return false;
        }
        if (callout.threadClass != null) {
            throw tokens.twice("a class");
        }
        callout.threadClass = tokens.typed(tokens.take()) + tokens.take().letter();
        return true;
    }

    private boolean lead() {
        int length = tokens.isFraction(0) ? 3 : tokens.isFraction(1) ? 4 : 1;
        if (!tokens.at(Word.NUMBER) || tokens.peek(length).word() != Word.LEAD) {
            return false;
        }
        if (callout.lead != 0) {
            throw tokens.twice("a lead");
        }
        int places = tokens.peek(0).places();
        callout.leadSlack = places < 2 ? 0 : Fixed.toDouble(Fixed.lastPlace(places));
        callout.lead = Fixed.toDouble(tokens.quantity());
        if (callout.lead == 0) {
            throw Refusal.impossible("A lead cannot be 0. It is the pitch times the number of starts.");
        }
        tokens.expect(Word.LEAD);
        return true;
    }
}
