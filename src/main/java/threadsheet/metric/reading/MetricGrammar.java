package threadsheet.metric.reading;

import org.jspecify.annotations.Nullable;
import threadsheet.metric.Iso261;
import threadsheet.metric.MetricClass;
import threadsheet.metric.MetricThread;
import threadsheet.notation.Additions;
import threadsheet.notation.CalloutText;
import threadsheet.notation.HoleNote;
import threadsheet.notation.Reading;
import threadsheet.notation.Token;
import threadsheet.notation.Tokens;
import threadsheet.notation.Word;
import threadsheet.thread.Fixed;
import threadsheet.thread.Refusal;

/**
 * Reads a metric callout, from its M on.
 *
 * <pre>
 * metric = M size [x] [Ph lead] [P] [pitch] { class [class] [/ class [class]] | addition | hole note }
 * </pre>
 */
final class MetricGrammar {
    private final CalloutText text;
    private final Tokens tokens;
    private final HoleNote note;
    private final Additions additions;
    private @Nullable MetricClass first;
    private @Nullable MetricClass second;

    MetricGrammar(CalloutText text) {
        this.text = text;
        this.tokens = text.tokens();
        this.note = text.note();
        this.additions = text.additions();
    }

    Reading read() {
        tokens.expect(Word.PREFIX);
        long diameter = tokens.expect(Word.NUMBER).value();
        if (tokens.at(Word.TIMES, Word.METRIC_LEAD) || tokens.at(Word.TIMES, Word.PITCH)) {
            tokens.take();
        }
        long lead = tokens.accept(Word.METRIC_LEAD) ? tokens.expect(Word.NUMBER).value() : -1;
        long pitch = pitch(diameter, lead >= 0);
        while (!tokens.at(Word.END)) {
            if (!classes() && !additions.read(tokens) && !note.skipAfter()) {
                throw tokens.unexpected();
            }
        }
        if (pitch < 0) {
            pitch = coarsePitch(diameter);
        }
        if (lead >= 0 && pitch > 0) {
            additions.takeLead(Fixed.toDouble(lead), Fixed.toDouble(pitch), 0);
        }
        MetricThread thread = new MetricThread(diameter, pitch, additions.helix(), null, null);
        thread = first == null ? thread : thread.plus(first);
        thread = second == null ? thread : thread.plus(second);
        return text.reading(additions.withSide(thread));
    }

    /** The pitch, or -1 where the callout leaves it out. A number above a quarter of the size is a length. */
    private long pitch(long diameter, boolean afterLead) {
        if (afterLead || tokens.at(Word.PITCH)) {
            tokens.expect(Word.PITCH);
            return tokens.expect(Word.NUMBER).value();
        }
        boolean afterTimes = tokens.at(Word.TIMES);
        int offset = afterTimes ? 1 : 0;
        Token number = tokens.peek(offset);
        Word next = tokens.peek(offset + 1).word();
        if (number.word() != Word.NUMBER || next == Word.LETTER || next == Word.STARTS || next == Word.INCH) {
            return -1;
        }
        if (afterTimes && number.afterDash()) {
            throw Refusal.impossible("A pitch cannot be negative. Write it as in M8x1.25.");
        }
        if (4 * number.value() > diameter && next != Word.PITCH) {
            if (afterTimes && !number.isWhole() && number.value() < diameter) {
                text.caveat(
                        Fixed.text(number.value()) + " is above a quarter of the size, so it is read as a length and"
                                + " the pitch as coarse; check the callout.");
            }
            return -1;
        }
        if (!afterTimes && !number.afterDash() && note.explainsNumber()) {
            return -1;
        }
        tokens.reset(tokens.mark() + offset + 1);
        if (!tokens.accept(Word.PITCH)) {
            tokens.accept(Word.MILLIMETRE);
        }
        return number.value();
    }

    private boolean classes() {
        if (!tokens.at(Word.NUMBER, Word.LETTER)) {
            return false;
        }
        if (first != null) {
            throw tokens.twice("a class");
        }
        first = threadClass();
        second = tokens.accept(Word.SLASH) ? threadClass() : null;
        return true;
    }

    /** A dash separates two classes; the two parts of one class stand together. */
    private MetricClass threadClass() {
        String symbol = part();
        if (tokens.at(Word.NUMBER, Word.LETTER)) {
            boolean afterDash = tokens.peek(0).afterDash();
            String crest = part();
            if (afterDash && !crest.equals(symbol)) {
                throw Refusal.unreadable(symbol + "-" + crest + " gives two classes. Write a fit as 6H/6g, and a"
                        + " two-part class as 5g6g.");
            }
            symbol += crest;
        }
        return MetricClass.parse(symbol);
    }

    private String part() {
        return tokens.typed(tokens.expect(Word.NUMBER))
                + tokens.expect(Word.LETTER).letters();
    }

    private static long coarsePitch(long diameter) {
        long pitch = Iso261.coarsePitch(diameter);
        if (pitch == 0) {
            String size = "M" + Fixed.text(diameter);
            throw Refusal.unreadable(size + " has no coarse pitch. Write the pitch after the size, as in M26x1.5.");
        }
        return pitch;
    }
}
