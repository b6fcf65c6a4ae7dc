package threadsheet.callout.description;

import threadsheet.callout.description.Candidate.Shape;
import threadsheet.callout.description.Piece.Gap;
import threadsheet.notation.PlainNotation;
import threadsheet.notation.Word;
import threadsheet.thread.Fixed;
import threadsheet.thread.Inches;

/** Takes what follows a size and its pitch: the family, the class and the like as they were typed, and past any lengths. */
final class Terms {
    /** No callout has more, and the bound keeps the time linear. */
    private static final int MOST_PIECES = 60;

    private final Pieces pieces;
    private final PlainNotation plain;
    private final Candidate candidate;
    private final Scattered scattered;
    private final int pitchEnd;
    private int at;

    Terms(Pieces pieces, PlainNotation plain, Candidate candidate, Scattered scattered) {
        this.pieces = pieces;
        this.plain = plain;
        this.candidate = candidate;
        this.scattered = scattered;
        this.pitchEnd = candidate.to;
        this.at = candidate.to;
    }

    /** Whether a coarse or fine inch pair starts there, whose size is no whole number under the least. */
    static boolean startsPair(Pieces pieces, PlainNotation plain, int index, int least) {
        int end = pieces.quantityEnd(index);
        Piece size = pieces.get(index);
        boolean whole = end == index + 1 && size.isWhole();
        Piece pitch = pieces.get(pieces.get(end).word == Word.INCH ? end + 1 : end);
        if (!pitch.isWhole() || !pitch.afterDash() || (whole && !size.isWhole(least, Inches.LARGEST_SCREW_NUMBER))) {
            return false;
        }
        return plain.isCommonPair(pieces.quantity(index), pitch.value)
                || (whole && plain.isCommonPair(Inches.screw((int) (size.value / Fixed.ONE)), pitch.value));
    }

    void read() {
        while (at < pitchEnd + MOST_PIECES
                && pieces.next(at).word != Word.END
                && (threadClass() || word() || number() || length())) {
            candidate.to = at;
        }
        Piece next = pieces.next(at);
        Piece number = pieces.next(at + 1);
        if (next.word == Word.FILLER && next.spelling.isEmpty() && number.places > 1 && number.value < Fixed.ONE / 10) {
            candidate.doubt = "is followed by " + pieces.typed(at, at + 2) + ", which may make it oversize";
        }
        if (next.isWhole() && at == pitchEnd && next.gap == Gap.UNDERSCORE && !pieces.isUnit(at + 1)) {
            scattered.pointMayBeLost(pieces.get(at - 1), next);
        }
        if (next.isNumber()
                && at == pitchEnd
                && (next.afterDash() || !pieces.isUnit(at + 1))
                && next.gap != Gap.BRACKET) {
            scattered.mayBePitch(at);
        }
        Piece unit = pieces.get(pieces.quantityEnd(at));
        Piece before = pieces.get(candidate.from - 1);
        boolean endsRun = unit.gap.compareTo(Gap.DASH) > 0;
        candidate.hasLength |= (pieces.get(at).isNumber() && (unit.isLengthUnit() || (next.gap == Gap.DASH && endsRun)))
                || (before.isLengthUnit() && pieces.get(candidate.from - 2).isNumber());
    }

    private boolean threadClass() {
        Piece first = pieces.get(at);
        boolean fit = first.word == Word.SLASH && candidate.hasClass;
        boolean times = first.word == Word.TIMES && pieces.get(at + 2).isGlued();
        int start = fit || times ? at + 1 : at;
        int end = pieces.classEnd(start);
        if (end == start) {
            // A mistyped class, such as 6K, is for the strict reading to refuse.
            Piece letters = pieces.get(at + 1);
            if (!first.isWhole(1, 9)
                    || !first.afterDash()
                    || !letters.isGlued()
                    || letters.end - letters.start > 2
                    || !(letters.isUnknown() || letters.word == Word.LONG_UNIT)
                    || !Character.isLetter(pieces.text().charAt(letters.start))) {
                return false;
            }
            end = at + 2;
        }
        if (pieces.get(end).word == Word.TIMES
                && pieces.get(end).isGlued()
                && !pieces.next(end + 1).isNumber()) {
            end++;
        }
        candidate.hasClass = true;
        if (times && !candidate.pitch.isEmpty()) {
            at++;
        }
        return take(end, true);
    }

    private boolean word() {
        Piece piece = pieces.get(at);
        Piece next = pieces.next(at + 1);
        if (piece.namesFamily()) {
            // The name of the next thread, as in M12 NPT1/4; or a word after a length, as in 1/4-20 x 1 PT.
            boolean afterPitch = at == pitchEnd || pieces.get(at - 1).namesFamily();
            if ((piece.role != Role.NONE && !afterPitch && (candidate.namesFamily || candidate.shape != Shape.INCH))
                    || (piece.role == Role.SHORT_NAME && !afterPitch)) {
                return false;
            }
            candidate.hasShortName |= piece.role == Role.SHORT_NAME && !candidate.namesFamily;
            candidate.isNamedAfterLength |= candidate.isSizeAlone() && candidate.hasLength;
            candidate.namesFamily = true;
            return take(at + 1, true);
        }
        if (piece.role == Role.TPI) {
            candidate.pitchIsNamed = true;
            candidate.add(" TPI", true);
            at++;
            return true;
        }
        if (piece.is(Word.TERM) || (piece.word == Word.LG && hasGageLength(next))) {
            boolean length = next.isNumber() && pieces.classEnd(at + 1) == at + 1 && !pieces.isUnit(at + 2);
            return take(length && candidate.hasClass ? pieces.quantityEnd(at + 1) : at + 1, piece.role == Role.NONE);
        }
        if (piece.is(Word.PITCH)
                || piece.is(Word.METRIC_LEAD)
                || (piece.word == Word.TIMES && (next.is(Word.METRIC_LEAD) || next.is(Word.PITCH)))) {
            int number = piece.word == Word.TIMES ? at + 2 : at + 1;
            boolean own =
                    candidate.shape == Shape.PREFIXED && pieces.next(number).isNumber();
            // PH2 is a screwdriver, and P after a length is found with the scattered words.
            if (own
                    && (piece.word == Word.TIMES
                            || pieces.get(at - 2).is(Word.METRIC_LEAD)
                            || (piece.is(Word.PITCH) && candidate.pitch.isEmpty() && at == pitchEnd))) {
                candidate.pitchIsNamed = true;
                return take(number + 1, true);
            }
            return false;
        }
        if (piece.is(Word.LETTER) || piece.is(Word.LEAD)) {
            // The class of G 1/2 A, or the length group of M8-6g-L.
            boolean lone = !(next.isNumber() && !next.afterDash()) && pieces.isCapital(at);
            boolean fits = piece.is(Word.LEAD) ? candidate.hasClass : candidate.namesFamily && !candidate.hasClass;
            return lone && fits && take(at + 1, false);
        }
        if (piece.is(Word.PREFIX) && candidate.namesFamily && next.isGlued() && next.isWhole(1, 2)) {
            // A modified form, as in STUB ACME M1.
            return take(at + 2, true);
        }
        boolean side = piece.word == Word.EXTERNAL || piece.word == Word.INTERNAL;
        return (side
                        || (piece.is(Word.WRAPPER) && piece.role != Role.EVERYDAY)
                        || piece.is(Word.LEFT)
                        || piece.is(Word.RIGHT))
                && take(at + 1, true);
    }

    private boolean hasGageLength(Piece next) {
        return candidate.hasClass && (next.isNumber() || next.word == Word.TERM) && !candidate.hasLength;
    }

    private boolean number() {
        Piece number = pieces.get(at);
        if (!number.isNumber()) {
            return false;
        }
        int end = pieces.quantityEnd(at);
        Piece after = pieces.next(end);
        boolean inch = candidate.shape == Shape.INCH;
        if (after.word == Word.STARTS
                || (after.word == Word.DEGREE && pieces.get(at - 1).word == Word.TERM)
                || (inch
                        && after.is(Word.LEAD)
                        && after.isGlued()
                        && !candidate.hasLength
                        && (number.gap == Gap.DASH || candidate.hasClass))) {
            return take(end + 1, true);
        }
        // A gaging system, and a class with no letter.
        int bracket = after.is(Word.LETTER) && after.isGlued() ? end + 1 : end;
        if (inch && number.gap == Gap.BRACKET && number.isWhole(21, 23) && isClosed(bracket - 1)) {
            return take(bracket, true);
        }
        boolean alone = end == at + 1 && !pieces.isUnit(end) && after.word != Word.INCH && !after.afterDash();
        return number.gap == Gap.DASH
                && number.isWhole(1, 5)
                && alone
                && pieces.get(at - 1).namesFamily()
                && take(end, true);
    }

    private boolean length() {
        if (pieces.get(at).word != Word.TIMES) {
            return false;
        }
        Piece label = pieces.next(at + 1);
        boolean labelled = label.word == Word.DIAMETER_SIGN
                || label.word == Word.LEAD
                || label.word == Word.LONG_UNIT
                || label.role == Role.TUBE
                || label.is(Word.LETTER);
        int number = labelled && label.role != Role.SHORT_NAME ? at + 2 : at + 1;
        if (!pieces.next(number).isNumber() || startsPair(pieces, plain, number, 2)) {
            return false;
        }
        int end = pieces.quantityEnd(number);
        boolean inch = pieces.next(end).word == Word.INCH;
        boolean unit = pieces.isUnit(end);
        int after = inch || unit ? end + 1 : end;
        Piece next = pieces.next(after);
        boolean sized = next.namesFamily()
                || (next.isNumber()
                        && next.afterDash()
                        && pieces.next(after + 1).namesFamily());
        if (!unit && sized && next.role == Role.NONE && (candidate.namesFamily || candidate.shape != Shape.INCH)) {
            return false;
        }
        if (!unit && next.role != Role.TUBE && next.role != Role.LONG && candidate.shape == Shape.INCH) {
            candidate.hasSecondSize |= (inch || end > number + 1 || candidate.isSizeAlone())
                    && pieces.quantity(number) != candidate.sizeValue;
        }
        if (number == at + 1 && end == at + 2 && !inch && (!unit || pieces.get(end).word == Word.MILLIMETRE)) {
            scattered.mayBePitch(number);
        }
        candidate.hasLength |= pieces.get(end).role != Role.COUNT;
        at = after;
        return true;
    }

    private boolean take(int end, boolean sure) {
        Piece first = pieces.get(at);
        boolean bracketed = first.gap == Gap.BRACKET && isClosed(end - 1);
        String words = pieces.typed(at, end);
        String gap = first.afterDash() ? "-" : first.word == Word.SLASH || first.word == Word.TIMES ? "" : " ";
        candidate.add(bracketed ? " (" + words + ")" : gap + words, sure);
        at = end;
        return true;
    }

    private boolean isClosed(int last) {
        return pieces.text().startsWith(")", pieces.get(last).end);
    }
}
