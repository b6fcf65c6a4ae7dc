package threadsheet.callout.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import threadsheet.callout.description.Piece.Gap;
import threadsheet.notation.Word;
import threadsheet.thread.Fixed;

/** The words and numbers that bear on a thread but stand apart from its size, as in "M20 nut, 1.5 mm pitch, left hand". */
final class Scattered {
    /** No real text has more of any kind, and the bound keeps the time linear. */
    private static final int MOST = 12;

    private final Pieces pieces;

    /** Classes, hands, starts and the like, as a callout writes them. */
    final List<String> words = new ArrayList<>(0);

    final List<Piece> families = new ArrayList<>(0);

    /** Words that belong to one family's callouts. */
    final List<Piece> terms = new ArrayList<>(0);

    /** Numbers that nothing explains. */
    final List<Long> mayBePitches = new ArrayList<>(0);

    /** Sizes and pitches that an underscore may have cut at their point. */
    final List<Long> pointsLost = new ArrayList<>(0);

    long pitch;
    long tpi;
    long lead;
    boolean hasClass;
    boolean hasLength;

    /** The first diameter that the text gives, which is the drill's in a hole note. */
    long drill;

    /** Why no thread can be relied on; empty if one can. */
    String doubt = "";

    Scattered(Pieces pieces) {
        this.pieces = pieces;
    }

    /** Whether the number there is a class, a pitch or the like, going by the words beside it. */
    boolean explains(int index) {
        Piece after = pieces.next(index + 1);
        return after.word == Word.STARTS
                || isClassApart(index)
                || after.role == Role.TPI
                || named(index, Role.PITCH)
                || named(index, Role.LEAD);
    }

    /** Takes the piece there, with any that belong to it, and gives the index after them. */
    int take(int index) {
        Piece piece = pieces.get(index);
        if (piece.isNumber()) {
            return number(index);
        }
        if (piece.role == Role.CALLOUT_WORDS) {
            add(words, Objects.requireNonNull(piece.meaning).calloutWords());
        } else if (piece.is(Word.LEFT)) {
            add(words, "LH");
        } else if (piece.is(Word.TERM) && piece.end - piece.start > 2) {
            add(terms, piece);
        } else if (piece.role == Role.NONE && (piece.namesFamily() || piece.is(Word.WRAPPER))) {
            add(families, piece);
        }
        return index + 1;
    }

    /** Takes the number after a word such as grade. Class 2 of an inch thread is for the strict reading to refuse. */
    int afterLabel(int index) {
        boolean ofThread = pieces.get(index - 1).spelling.equals("CLASS");
        if (ofThread && pieces.classEnd(index) > index) {
            return number(index);
        }
        if (ofThread && pieces.get(index).isWhole(1, 3)) {
            add(words, "CLASS " + pieces.typed(pieces.get(index)));
        }
        return Math.max(pieces.classEnd(index), index + 1);
    }

    void mayBePitch(int index) {
        if (!explains(index) && pieces.next(index + 1).role != Role.DEEP && mayBePitches.size() < MOST) {
            mayBePitches.add(pieces.get(index).value);
        }
    }

    void pointMayBeLost(Piece whole, Piece decimals) {
        int places = decimals.end - decimals.start;
        if (whole.isWhole() && places <= 2) {
            add(pointsLost, whole.value + decimals.value / (places == 1 ? 10 : 100));
        }
    }

    private int number(int index) {
        Piece number = pieces.get(index);
        Piece before = pieces.get(index - 1);
        int end = pieces.quantityEnd(index);
        Piece after = pieces.next(end);
        boolean diameter = before.word == Word.DIAMETER_SIGN || before.role == Role.DIAMETER;
        if (after.word == Word.STARTS) {
            add(words, pieces.typed(number) + " START");
        } else if (isClassApart(index) || (before.spelling.equals("CLASS") && pieces.classEnd(index) > index)) {
            end = pieces.classEnd(index);
            end = pieces.get(end).word == Word.SLASH && pieces.classEnd(end + 1) > end + 1
                    ? pieces.classEnd(end + 1)
                    : end;
            add(words, pieces.typed(index, end));
            hasClass = true;
        } else if (after.role == Role.TPI) {
            tpi = same(tpi, pieces.quantity(index), "threads per inch");
        } else if (named(index, Role.PITCH)) {
            pitch = same(pitch, pieces.quantity(index), "pitches");
        } else if (named(index, Role.LEAD)) {
            lead = same(lead, pieces.quantity(index), "leads");
        } else if (diameter) {
            drill = drill == 0 ? number.value : drill;
        } else if (before.is(Word.LEAD)
                || before.role == Role.LONG
                || pieces.next(afterUnit(index)).role == Role.LONG) {
            hasLength = true;
        } else if (number.places > 0
                && before.role != Role.DEEP
                && before.word != Word.DEPTH_SIGN
                && after.word != Word.TIMES
                && pieces.next(afterUnit(index)).role != Role.DIAMETER) {
            mayBePitch(index);
        }
        // The rest of 18-8 or A2-70 starts no size.
        return number.isWhole() && end > index + 3 ? index + 1 : end;
    }

    private boolean isClassApart(int index) {
        Piece before = pieces.get(index - 1);
        Gap gap = pieces.get(index).gap;
        int end = pieces.classEnd(index);
        return end > index
                && pieces.get(index + 1).isGlued()
                && !(pieces.get(end).isGlued() && pieces.get(end).isUnknown())
                && (gap.compareTo(Gap.DASH) > 0 || before.role != Role.NONE || (gap == Gap.DASH && before.inCallout));
    }

    /** Whether the word for a pitch or a lead stands before or after the number there. */
    private boolean named(int index, Role role) {
        Piece number = pieces.get(index);
        Piece before = pieces.get(index - 1);
        if (before.inCallout && before.role == role) {
            return false;
        }
        int end = afterUnit(index);
        Piece after = pieces.next(end);
        if (role == Role.PITCH && number.places > 0) {
            if ((before.is(Word.PITCH) && number.gap != Gap.STOP) || (after.is(Word.PITCH) && after.isGlued())) {
                return true;
            }
        } else if (role == Role.PITCH
                && before.is(Word.PITCH)
                && number.isWhole(1, 44)
                && pieces.get(index - 2).inCallout) {
            return true;
        }
        // In "2 mm pitch 8 mm lead" each word has the number before it.
        boolean taken = pieces.get(index - 2).isLengthUnit()
                && after.role.compareTo(Role.PITCH) >= 0
                && after.role.compareTo(Role.LEAD) <= 0;
        boolean followed =
                after.role == role && (end > index + 1 || !pieces.next(end + 1).isNumber());
        boolean claimed = end > index + 1
                && pieces.next(end + 1).isNumber()
                && (before.role == Role.PITCH || before.role == Role.LEAD)
                && !pieces.get(index - 2).isLengthUnit();
        return (followed && !claimed) || (before.role == role && number.gap != Gap.STOP && !taken);
    }

    private int afterUnit(int index) {
        int end = pieces.quantityEnd(index);
        return pieces.next(end).isLengthUnit() ? end + 1 : end;
    }

    private long same(long earlier, long value, String what) {
        if (earlier != 0 && earlier != value) {
            doubt = "gives two " + what + ", " + Fixed.text(earlier) + " and " + Fixed.text(value);
        }
        return value;
    }

    private <T> void add(List<T> list, T item) {
        if (list.size() == MOST) {
            doubt = "is too long for a description of one thread";
        } else if (!list.contains(item)) {
            list.add(item);
        }
    }
}
