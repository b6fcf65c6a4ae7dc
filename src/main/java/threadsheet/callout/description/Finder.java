package threadsheet.callout.description;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import threadsheet.callout.description.Candidate.Shape;
import threadsheet.callout.description.Piece.Gap;
import threadsheet.notation.Notation;
import threadsheet.notation.Notations;
import threadsheet.notation.PlainNotation;
import threadsheet.notation.Word;
import threadsheet.thread.Fixed;
import threadsheet.thread.Inches;

/** Finds the sizes in a description, each with its pitch. {@link Terms} takes what follows them. */
final class Finder {
    /** No inch thread has fewer pitches in its diameter, and no metric one has a pitch over that part of it. */
    private static final int PITCHES_IN_DIAMETER = 4;

    private final Pieces pieces;
    private final Notations notations;
    private final PlainNotation plain;
    private final Scattered scattered;
    private final List<Candidate> found = new ArrayList<>(2);

    private Finder(Pieces pieces, Notations notations, Scattered scattered) {
        this.pieces = pieces;
        this.notations = notations;
        this.plain = notations.plain();
        this.scattered = scattered;
    }

    /** The candidates in their order. What bears on a thread and belongs to none of them goes to the scattered words. */
    static List<Candidate> find(Pieces pieces, Notations notations, Scattered scattered) {
        Finder finder = new Finder(pieces, notations, scattered);
        for (int index = 0; index < pieces.size(); ) {
            index = finder.step(index);
        }
        return finder.found;
    }

    private int step(int index) {
        Piece piece = pieces.get(index);
        boolean labelled = pieces.get(index - 1).role == Role.LABEL && piece.gap != Gap.STOP;
        if (labelled
                && piece.isWhole()
                && !pieces.isFraction(index)
                && !pieces.get(index + 1).afterDash()) {
            return scattered.afterLabel(index);
        }
        Candidate candidate = isInPartNumber(index) ? null : candidateAt(index);
        if (candidate == null) {
            return scattered.take(index);
        }
        new Terms(pieces, plain, candidate, scattered).read();
        for (int i = candidate.from; i < candidate.to; i++) {
            pieces.get(i).inCallout = true;
        }
        // A radius may be written like a pipe thread.
        if (!(labelled && candidate.hasShortName)) {
            found.add(candidate);
        }
        return candidate.to;
    }

    private @Nullable Candidate candidateAt(int index) {
        Piece piece = pieces.get(index);
        Piece number = pieces.next(index + 1);
        if (piece.isNumber() || piece.word == Word.SCREW_NUMBER) {
            Candidate metric = millimetres(index);
            return metric != null || scattered.explains(index) ? metric : inch(index, index);
        }
        boolean sized = number.isNumber() && number.gap != Gap.BRACKET && !scattered.explains(index + 1);
        if (piece.is(Word.PREFIX) && piece.role == Role.NONE) {
            return number.isNumber() ? prefixed(index) : null;
        }
        boolean names = piece.role == Role.SHORT_NAME ? !piece.is(Word.WRAPPER) : piece.namesFamily();
        return sized && names && piece.role != Role.EVERYDAY ? inch(index, index + 1) : null;
    }

    /** Whether the piece is joined to letters or digits that mean nothing to us, as in MX-440-M3. */
    private boolean isInPartNumber(int index) {
        Piece piece = pieces.get(index);
        Piece before = pieces.get(index - 1);
        if ((!piece.isGlued() && piece.gap != Gap.DASH) || before.inCallout || before.role != Role.NONE) {
            return piece.isNumber() && piece.isGlued() && before.role == Role.SHORT_NAME;
        }
        if (before.isNumber()) {
            // A count, as in 4-M5, or the part of a standard, as in ISO 7380-1-M3.
            Piece earlier = pieces.get(index - 2);
            boolean starts = before.gap.compareTo(Gap.DASH) > 0 || earlier.role != Role.NONE;
            return !(before.isWhole(1, 99) && starts && piece.gap == Gap.DASH && !piece.isNumber());
        }
        char last = pieces.text().charAt(before.end - 1);
        boolean small = last >= 'a' && last <= 'z' && before.end - before.start > 2;
        boolean letters = small || Lexicon.isLetter((char) (last | 0x20));
        if (before.word == Word.TIMES || before.word == Word.SLASH || (!letters && !Lexicon.isDigit(last))) {
            return before.word == Word.SLASH
                    && piece.isNumber()
                    && pieces.get(index - 2).isNumber()
                    && before.isGlued();
        }
        return !(small && (piece.gap == Gap.DASH || !piece.isNumber())) && !before.is(Word.WRAPPER);
    }

    private @Nullable Candidate prefixed(int index) {
        Piece size = pieces.get(index + 1);
        Piece before = pieces.get(index - 1);
        boolean small = !pieces.isCapital(index);
        // Metres, the fit of a shaft, and the M.2 of a computer.
        if ((small && !size.isGlued() && before.isNumber())
                || (small && before.isNumber() && pieces.get(index - 2).word == Word.DIAMETER_SIGN)
                || !Lexicon.isDigit(pieces.text().charAt(size.start))
                || size.gap == Gap.BRACKET) {
            return null;
        }
        Candidate candidate = new Candidate(Shape.PREFIXED, index);
        boolean wrapped = before.is(Word.WRAPPER) && pieces.typed(before).equals(before.spelling);
        candidate.size = (wrapped ? before.spelling + " " : "") + pieces.typed(index, index + 2);
        candidate.sizeValue = size.value;
        candidate.to = index + 2;
        Piece next = pieces.get(candidate.to);
        if (next.isGlued() && next.isUnknown() && Lexicon.isLetter(pieces.text().charAt(next.start))) {
            // M3n is a maker's own name for something of that size.
            candidate.to++;
        } else if (next.isGlued()
                && next.isUnknown()
                && Character.isLetter(pieces.text().charAt(next.start))) {
            return null;
        }
        millimetrePitch(candidate);
        return candidate;
    }

    private void millimetrePitch(Candidate candidate) {
        int sign = candidate.to;
        Piece first = pieces.next(sign);
        int at = first.word == Word.TIMES || first.word == Word.SLASH ? sign + 1 : sign;
        Piece number = pieces.next(at);
        if (!number.isNumber() || pieces.quantityEnd(at) > at + 1 || Terms.startsPair(pieces, plain, at, 2)) {
            if (first.word == Word.SLASH && number.isNumber()) {
                candidate.doubt = "may be several sizes";
            }
            return;
        }
        Piece after = pieces.next(at + 1);
        boolean inMillimetres = after.word == Word.MILLIMETRE;
        boolean classed = pieces.classEnd(at) > at && (after.isGlued() || first.word != Word.TIMES);
        if (classed
                || after.word == Word.INCH
                || after.word == Word.STARTS
                || (pieces.isUnit(at + 1) && !inMillimetres)) {
            return;
        }
        boolean small = PITCHES_IN_DIAMETER * number.value <= candidate.sizeValue;
        if (first.word == Word.TIMES) {
            candidate.hasLength = !small;
        } else if (first.word == Word.SLASH) {
            candidate.pitchFollowsSlash = true;
            candidate.doubt = small ? "" : "may be several sizes";
        } else if (!small || scattered.explains(at) || number.gap == Gap.BRACKET || after.word == Word.PLACES) {
            return;
        } else if (!number.afterDash()) {
            if (number.isWhole() && pieces.classEnd(at + 1) == at + 1) {
                return;
            }
            candidate.pitchIsLoose = true;
        }
        String times = first.word != Word.TIMES && number.afterDash()
                ? "-"
                : first.word == Word.TIMES && number.afterDash() ? "x-" : "x";
        candidate.pitch = times + pieces.typed(number);
        candidate.pitchValue = number.value;
        candidate.to = at + (inMillimetres ? 2 : 1);
    }

    private @Nullable Candidate millimetres(int index) {
        int times = pieces.next(index + 1).word == Word.MILLIMETRE ? index + 2 : index + 1;
        int at = pieces.next(times).word == Word.TIMES ? times + 1 : times;
        Piece pitch = pieces.next(at);
        boolean unitLast = pieces.next(at + 1).word == Word.MILLIMETRE;
        if (!pitch.isNumber()
                || (times == index + 1 && !unitLast)
                || (at == times && pitch.gap != Gap.DASH)
                || (!unitLast && (pieces.isUnit(at + 1) || pieces.next(at + 1).word == Word.INCH))
                || pieces.isFraction(at)
                || pieces.get(index - 1).word == Word.TIMES
                || pieces.get(index - 1).word == Word.DIAMETER_SIGN) {
            return null;
        }
        Notation.Rival rival =
                notations.rivalOf(pieces.get(index).value, pitch.value).orElse(null);
        if (rival == null || !rival.evenWithClass()) {
            return null;
        }
        Candidate candidate = new Candidate(Shape.MILLIMETRES, index);
        candidate.size = rival.callout();
        candidate.sizeValue = pieces.get(index).value;
        candidate.pitchValue = pitch.value;
        candidate.to = at + (unitLast ? 2 : 1);
        return candidate;
    }

    /** The size is at the second index. A family's name may be before it, at the first. */
    private @Nullable Candidate inch(int from, int index) {
        boolean hash = pieces.get(index).word == Word.SCREW_NUMBER;
        int at = hash ? index + 1 : index;
        Piece first = pieces.get(at);
        if (!first.isNumber() || (hash && !first.isWhole(0, 14))) {
            return null;
        }
        boolean counted = pieces.get(at - 1).word == Word.TIMES
                && first.isGlued()
                && !pieces.get(at - 1).isGlued();
        int end = hash ? at + 1 : pieces.quantityEnd(at);
        if (pieces.isUnit(end) || (counted && first.isWhole() && pieces.isFraction(at + 1))) {
            return null;
        }
        boolean marked = pieces.next(end).word == Word.INCH;
        Candidate candidate = new Candidate(Shape.INCH, from);
        candidate.isPlainNumber = !hash && !marked && end == at + 1 && first.places < 3;
        candidate.sizeValue = hash ? screw(first) : pieces.quantity(at);
        candidate.to = marked ? end + 1 : end;
        candidate.namesFamily = from < index;
        candidate.hasShortName = pieces.get(from).role == Role.SHORT_NAME;
        boolean screwPair = end == at + 3 && first.isWhole() && isCommon(first, pieces.get(at + 2).value);
        if (screwPair) {
            // The strict reading refuses 10/32, and says how to write it.
            candidate.pitch = " ";
            candidate.pitchIsNamed = true;
        } else {
            threadsPerInch(candidate, first, end == at + 4);
        }
        Piece next = pieces.next(candidate.to);
        if (candidate.pitch.isEmpty()) {
            boolean named = next.namesFamily() && !next.plural && next.gap != Gap.BRACKET;
            boolean diameter = from == index && isDiameter(pieces.get(from - 1));
            boolean likeCount = candidate.isPlainNumber
                    && first.isWhole()
                    && !(from < index ? first.isGlued() : next.isGlued() || next.role == Role.SHORT_NAME)
                    && pieces.get(candidate.to + (from < index ? 0 : 1)).plural;
            if (likeCount
                    || (candidate.isPlainNumber && !named && from == index)
                    || (diameter && !named)
                    || (from == index && !named && isOtherSize(candidate.to))) {
                return null;
            }
        }
        candidate.size = pieces.typed(from, marked ? end + 1 : end);
        return candidate;
    }

    private static boolean isDiameter(Piece before) {
        return before.word == Word.DIAMETER_SIGN
                || before.word == Word.DEPTH_SIGN
                || before.role == Role.DIAMETER
                || before.role == Role.DEEP
                || before.role == Role.LONG;
    }

    private boolean isOtherSize(int after) {
        Role role = pieces.next(after).role;
        return role == Role.LONG
                || role == Role.DEEP
                || role == Role.TUBE
                || role == Role.DRILL
                || role == Role.HEXAGON;
    }

    private void threadsPerInch(Candidate candidate, Piece size, boolean mixed) {
        int sign = candidate.to;
        Piece first = pieces.next(sign);
        boolean times = first.word == Word.TIMES;
        int at = times || (first.word == Word.SLASH && first.isGlued()) ? sign + 1 : sign;
        Piece number = pieces.next(at);
        // 4x 10-32 is a count.
        if (!number.isNumber()
                || number.gap == Gap.BRACKET
                || (times && candidate.isPlainNumber && first.isGlued() && !number.isGlued())) {
            return;
        }
        int end = pieces.quantityEnd(at);
        if (pieces.next(end).is(Word.PITCH) && pieces.get(end).isGlued()) {
            candidate.pitch = "-" + pieces.typed(at, end + 1);
            candidate.to = end + 1;
            return;
        }
        end = end == at + 4 && pieces.next(end).namesFamily() && number.isWhole(2, 11) ? end : at + 1;
        Piece after = pieces.next(end);
        boolean classed = pieces.classEnd(end) > end;
        boolean named = (after.namesFamily() && after.role != Role.SHORT_NAME) || after.role == Role.TPI;
        boolean dash = at == sign && number.afterDash();
        if (pieces.isFraction(at)
                || (pieces.classEnd(at) > at && after.isGlued())
                || after.word == Word.STARTS
                || pieces.isUnit(end)
                || (after.word == Word.INCH
                        && (!dash || candidate.isPlainNumber)
                        && !pieces.isCapital(end)
                        && after.spelling.isEmpty())
                || (after.gap == Gap.DASH && after.isWhole(100, 9999))
                || (!dash && after.gap == Gap.DASH && Terms.startsPair(pieces, plain, at, 0))
                || (number.gap == Gap.SPACED_DASH && after.gap == Gap.DASH && Terms.startsPair(pieces, plain, at, 0))) {
            return;
        }
        boolean common = plain.isCommonPair(candidate.sizeValue, number.value)
                || (candidate.isPlainNumber && isCommon(size, number.value));
        boolean possible = Fixed.toDouble(candidate.sizeValue) * Fixed.toDouble(number.value) >= PITCHES_IN_DIAMETER - 1
                || (size.isWhole() && size.value == 0);
        boolean inchLength = pieces.next(end).word == Word.TIMES && pieces.isFraction(end + 1);
        boolean taken = dash
                ? named || classed || (number.isWhole() && possible) || candidate.namesFamily
                : ((named || classed) && (possible || !plain.equals(after.owner)))
                        || (common && (!candidate.isPlainNumber || inchLength || candidate.namesFamily));
        if (!taken) {
            return;
        }
        candidate.pitch = (dash ? "-" : times ? " x " : " ") + pieces.typed(at, end);
        candidate.pitchValue = number.value;
        candidate.isCommonPair = common;
        candidate.to = after.word == Word.INCH && after.isGlued() ? end + 1 : end;
        if (mixed && !common && plain.isCommonPair(candidate.sizeValue % Fixed.ONE, number.value)) {
            boolean ownSeries = plain.equals(after.owner)
                    && plain.symbolOf(Notation.Grade.COARSE).equals(after.spelling);
            ownSeries |= plain.equals(after.owner)
                    && plain.symbolOf(Notation.Grade.FINE).equals(after.spelling);
            candidate.doubt = ownSeries || !named ? "may be a count and a size, or one mixed number" : "";
        }
    }

    private boolean isCommon(Piece screwNumber, long tpi) {
        return screwNumber.isWhole(0, Inches.LARGEST_SCREW_NUMBER) && plain.isCommonPair(screw(screwNumber), tpi);
    }

    private static long screw(Piece number) {
        return Inches.screw((int) Math.min(number.value / Fixed.ONE, Inches.LARGEST_SCREW_NUMBER));
    }
}
