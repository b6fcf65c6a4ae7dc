package threadsheet.callout.description;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import threadsheet.callout.description.Candidate.Shape;
import threadsheet.callout.description.Outcome.Found;
import threadsheet.family.Offers;
import threadsheet.notation.CalloutText;
import threadsheet.notation.Notation;
import threadsheet.notation.Notation.Grade;
import threadsheet.notation.Notations;
import threadsheet.notation.Reading;
import threadsheet.notation.Reading.Trait;
import threadsheet.notation.Tokens;
import threadsheet.notation.Word;
import threadsheet.thread.Fixed;
import threadsheet.thread.Geometry;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Side;
import threadsheet.thread.Unit;

/** Gives a candidate and the scattered words to the strict reading, and weighs the evidence for the thread that it gives. */
final class CandidateReader {
    /** Up to here even sensors and fittings mostly have the coarse pitch. */
    private static final long LARGEST_ALWAYS_COARSE = 6 * Fixed.ONE;

    private final Notations notations;
    private final Pieces pieces;
    private final Scattered scattered;
    private final Part part;
    private final String classOrSide;

    private record Strict(Reading reading, Notation notation, String callout) {}

    CandidateReader(Notations notations, Pieces pieces, Scattered scattered, Part part, String classOrSide) {
        this.notations = notations;
        this.pieces = pieces;
        this.scattered = scattered;
        this.part = part;
        this.classOrSide = classOrSide;
    }

    /** Whether the size is that of the screw which goes through a plain hole or spacer. */
    boolean isUnthreaded(Candidate candidate) {
        if (candidate.hasClass || scattered.hasClass || part.is(Role.TAPPED)) {
            return false;
        }
        boolean hasPitch = !candidate.pitch.isEmpty() && !(candidate.shape == Shape.PREFIXED && candidate.hasLength);
        Role head = part.head();
        boolean fastener = head.isNoun() && head.isEvidence();
        if (part.is(Role.CLEARANCE) && !(fastener && part.saysThread())) {
            return true;
        }
        if (part.saysThread() || candidate.namesFamily) {
            return false;
        }
        boolean counterbore = part.is(Role.COUNTERBORE) || (head == Role.LIKE_SCREW && part.saysHole());
        boolean widerHole =
                candidate.shape == Shape.PREFIXED && part.saysHole() && scattered.drill > candidate.sizeValue;
        return (counterbore && (!hasPitch || head.side() == Side.EXTERNAL))
                || (widerHole && !hasPitch && !fastener)
                || (head == Role.SPACER && !hasPitch && !part.is(Role.HEXAGON));
    }

    /** Of a candidate that gave no thread: whether it may be one all the same. */
    boolean looksLikeThread(Candidate candidate) {
        return switch (candidate.shape) {
            case PREFIXED -> true;
            case MILLIMETRES -> false;
            case INCH ->
                !candidate.hasShortName
                        && !candidate.pitch.isEmpty()
                        && (!candidate.isPlainNumber || candidate.isCommonPair);
        };
    }

    /** Null where too little says that it is a thread. */
    @Nullable
    Found read(Candidate candidate) {
        if (!mayBeThread(candidate)) {
            return null;
        }
        boolean named = isNamed(candidate);
        Strict strict;
        try {
            strict = strict(candidate);
        } catch (Refusal refusal) {
            boolean weak = candidate.hasShortName
                    ? candidate.isPlainNumber && !part.saysThread()
                    : !named && (candidate.shape == Shape.INCH ? !candidate.isCommonPair : !hasEvidence(candidate));
            if (weak) {
                return null;
            }
            throw refusal;
        }
        Grade grade = strict.notation.gradeOf(strict.reading.thread());
        if (!(named || isEnough(candidate, strict, grade))) {
            return null;
        }
        if (!candidate.doubt.isEmpty()) {
            throw refusal(
                    pieces.typed(candidate.from, candidate.to) + " " + candidate.doubt + ". Write the callout alone.");
        }
        checkPitch(candidate, strict.reading, grade);
        checkWords(strict.reading.thread(), grade);
        return new Found(described(strict.reading), strict.callout);
    }

    private boolean mayBeThread(Candidate candidate) {
        if (candidate.hasShortName) {
            Role head = part.head();
            boolean pipe = part.saysThread()
                    || head == Role.PLUG
                    || head == Role.PORT
                    || head == Role.FITTING
                    || head == Role.REDUCER;
            boolean prefix = pieces.get(candidate.from).role == Role.SHORT_NAME;
            // G2 on a bolt is its grade.
            return pipe
                    || !scattered.families.isEmpty()
                    || candidate.terms.contains("BSP")
                    || (!(prefix && candidate.isPlainNumber)
                            && (part.speaksOfThreads() || head == Role.SPECIAL_PART || part.is(Role.DEEP)));
        }
        if (candidate.shape == Shape.MILLIMETRES) {
            return part.speaksOfThreads()
                    ? part.head() != Role.OTHER_PART || part.saysThread()
                    : part.head() == Role.NONE && !part.hasUnknownWord();
        }
        if (candidate.isSizeAlone()) {
            return !scattered.families.isEmpty() || scattered.tpi != 0 || (gradeInWords() != null && hasFastenerWord());
        }
        return true;
    }

    private boolean hasFastenerWord() {
        return part.head().isEvidence() || part.saysThread();
    }

    /** Whether a series or a class is written, which is evidence enough. */
    private boolean isNamed(Candidate candidate) {
        if (candidate.shape == Shape.INCH && candidate.isPlainNumber && !candidate.namesFamily && !candidate.hasClass) {
            // A word elsewhere does not make a thread of 18-8.
            return candidate.pitchIsNamed
                    || (candidate.isCommonPair && (scattered.hasClass || !scattered.families.isEmpty()))
                    || (!scattered.families.isEmpty() && candidate.sizeValue <= 5 * Fixed.ONE);
        }
        return candidate.namesFamily
                || candidate.hasClass
                || candidate.pitchIsNamed
                || candidate.isSizeAlone()
                || (scattered.hasClass && part.speaksOfThreads())
                || (candidate.shape == Shape.INCH && !scattered.families.isEmpty());
    }

    private boolean isEnough(Candidate candidate, Strict strict, Grade grade) {
        if (candidate.shape == Shape.INCH) {
            return grade.compareTo(Grade.EXTRA_FINE) <= 0 && (!candidate.isPlainNumber || hasEvidence(candidate));
        }
        if (strict.reading.has(Trait.PITCH_IMPLIED)) {
            return hasEvidence(candidate) || part.says(Role.SPECIAL_PART);
        }
        if (candidate.pitchFollowsSlash) {
            return Offers.of(strict.reading.thread()).standardPitches().stream()
                    .anyMatch(pitch -> Fixed.of(pitch) >= candidate.pitchValue);
        }
        // A whole number that is no standard pitch is more likely a thickness.
        return grade != Grade.SPECIAL
                || (!candidate.pitchIsLoose
                        && (candidate.pitchValue % Fixed.ONE != 0 || scattered.pitch != 0 || part.is(Role.THREAD))
                        && (part.speaksOfThreads() || part.says(Role.SPECIAL_PART)));
    }

    private boolean hasEvidence(Candidate candidate) {
        if (part.head() == Role.OTHER_PART) {
            return part.speaksOfThreads();
        }
        return candidate.hasLength
                || scattered.hasLength
                || part.speaksOfThreads()
                || part.saysHole()
                || part.head() == Role.SPACER;
    }

    private Strict strict(Candidate candidate) {
        String core = core(candidate);
        String words = words(candidate);
        String unsure = "";
        String sure = "";
        for (Piece term : scattered.terms) {
            String word = " " + pieces.typed(term);
            sure += term.role == Role.NONE ? word : "";
            unsure += term.role == Role.NONE || !notations.plain().equals(term.owner) ? word : "";
        }
        try {
            return strict(candidate, core + candidate.terms + words + unsure);
        } catch (Refusal refusal) {
            if (candidate.terms.equals(candidate.sureTerms) && unsure.equals(sure)) {
                throw refusal;
            }
            try {
                return strict(candidate, core + candidate.terms + words + sure);
            } catch (Refusal again) {
                return strict(candidate, core + candidate.sureTerms + words + sure);
            }
        }
    }

    /** The size and its pitch, wherever that was written. */
    private String core(Candidate candidate) {
        if (candidate.shape == Shape.INCH) {
            boolean lacksPitch = candidate.pitch.isEmpty() && scattered.tpi != 0;
            return candidate.size + (lacksPitch ? "-" + Fixed.text(scattered.tpi) + " TPI" : candidate.pitch);
        }
        if (scattered.pitch == 0
                || scattered.pitch == candidate.pitchValue
                || candidate.shape == Shape.MILLIMETRES
                || candidate.pitchIsNamed) {
            return candidate.size + candidate.pitch;
        }
        String pitch = "P" + Fixed.text(scattered.pitch);
        if (candidate.pitch.isEmpty()) {
            return candidate.size + "x" + Fixed.text(scattered.pitch);
        }
        // The number after x is then a length, or in some families a lead.
        Strict asWritten = tryStrict(candidate, candidate.size + candidate.pitch + " " + pitch);
        return asWritten != null
                ? asWritten.callout
                : candidate.size + (candidate.hasLength ? "x" + pitch : candidate.pitch);
    }

    private String words(Candidate candidate) {
        StringBuilder words = new StringBuilder();
        boolean named = candidate.namesFamily;
        for (Piece family : scattered.families) {
            add(words, candidate, family.spelling);
            named |= family.namesFamily();
        }
        Grade grade = gradeInWords();
        if (grade != null && candidate.isSizeAlone() && !named && scattered.tpi == 0) {
            add(words, candidate, notations.plain().symbolOf(grade));
        }
        for (String word : scattered.words) {
            if (candidate.shape == Shape.INCH || !word.startsWith("CLASS")) {
                add(words, candidate, word);
            }
        }
        if (part.says(Role.HELICAL_INSERT) && !part.isScrew()) {
            add(words, candidate, part.calloutWords(Role.HELICAL_INSERT));
        }
        return words.toString();
    }

    /** Adds a word that the callout does not have already. */
    private static void add(StringBuilder words, Candidate candidate, String word) {
        String all = (" " + candidate.size + " " + candidate.terms + words + " ").replace('-', ' ');
        boolean hasCase = Lexicon.isDigit(word.charAt(0));
        if (!(hasCase ? all : all.toUpperCase(Locale.ROOT)).contains(" " + word + " ")) {
            words.append(' ').append(word);
        }
    }

    private @Nullable Strict tryStrict(Candidate candidate, String callout) {
        try {
            return strict(candidate, callout);
        } catch (Refusal refusal) {
            return null;
        }
    }

    private Strict strict(Candidate candidate, String callout) {
        Tokens tokens = notations.tokens(callout);
        Side side = part.side();
        CalloutText.Around around = new CalloutText.Around(
                pieces.text(),
                side == Side.EXTERNAL || candidate.hasLength || scattered.hasLength,
                side == Side.INTERNAL);
        try {
            CalloutText text = new CalloutText(notations, tokens, classOrSide, around);
            return new Strict(text.read(), text.notation(), callout);
        } catch (Refusal refusal) {
            throw notations.notCovered(tokens).orElse(refusal);
        }
    }

    private @Nullable Grade gradeInWords() {
        if (part.says(Role.EXTRA_FINE)) {
            return Grade.EXTRA_FINE;
        }
        return part.says(Role.FINE) ? Grade.FINE : part.says(Role.COARSE) ? Grade.COARSE : null;
    }

    /** Refuses a pitch that something else in the text contradicts or puts in doubt. */
    private void checkPitch(Candidate candidate, Reading reading, Grade grade) {
        ScrewThread thread = reading.thread();
        Geometry geometry = thread.geometry();
        boolean implied = reading.has(Trait.PITCH_IMPLIED) && candidate.shape == Shape.PREFIXED;
        Grade said = gradeInWords();
        if ((said != null && grade != Grade.UNGRADED && (said == Grade.COARSE) != (grade == Grade.COARSE))
                || (part.says(Role.COARSE) && said != Grade.COARSE)) {
            throw refusal(
                    implied
                            ? "The text says fine, but gives no pitch, and " + candidate.size
                                    + " may have several. Write it after the size, as in M10x1.25."
                            : "The text says " + (grade == Grade.COARSE ? "fine" : "coarse") + ", but "
                                    + thread.designation() + " is not. Correct one of them.");
        }
        double inInches = geometry.unit().convert(geometry.pitch(), Unit.INCH);
        boolean pitchAgrees = scattered.pitch == 0
                || isNear(scattered.pitch, geometry.pitch())
                || isNear(scattered.pitch, 1 / inInches)
                || isNear(scattered.pitch, Unit.INCH.convert(inInches, Unit.MILLIMETRE));
        boolean leadAgrees = scattered.lead == 0
                || isNear(scattered.lead, geometry.pitch() * geometry.helix().starts());
        if (!pitchAgrees || !leadAgrees || (scattered.tpi != 0 && !isNear(scattered.tpi, 1 / inInches))) {
            throw refusal("The text gives a " + (leadAgrees ? "pitch" : "lead") + " that " + thread.designation()
                    + " does not have. Write the whole callout, with its starts if it has several.");
        }
        if (candidate.shape != Shape.PREFIXED) {
            return;
        }
        for (long number : scattered.pointsLost) {
            String meant = candidate.pitch.isEmpty()
                    ? pieces.typed(pieces.get(candidate.from)) + Fixed.text(number)
                    : candidate.size + "x" + Fixed.text(number);
            Strict other = tryStrict(candidate, meant);
            if (other != null
                    && other.notation.gradeOf(other.reading.thread()) != Grade.SPECIAL
                    && !other.reading.thread().geometry().equals(geometry)) {
                throw refusal(
                        "The underscore may stand for a point. Write " + meant + " or " + thread.designation() + ".");
            }
        }
        if (!implied) {
            return;
        }
        for (long number : scattered.mayBePitches) {
            if (!isNear(number, geometry.pitch())
                    && Offers.of(thread).standardPitches().contains(Fixed.toDouble(number))) {
                throw refusal("The " + Fixed.text(number) + " may be a fine pitch. Write " + candidate.size + "x"
                        + Fixed.text(number) + " or " + thread.designation() + ".");
            }
        }
        Role head = part.head();
        boolean large = candidate.sizeValue > LARGEST_ALWAYS_COARSE;
        boolean likeScrew = candidate.hasLength && head == Role.SCREW;
        Role special = head == Role.SPECIAL_PART || head == Role.SPECIAL_SCREW || (large && head == Role.FITTING)
                ? head
                : large && !likeScrew && part.says(Role.SPECIAL_PART) ? Role.SPECIAL_PART : null;
        if (special != null && said == null && grade == Grade.COARSE) {
            throw refusal(Refusal.quote(part.word(special))
                    + " seldom has the coarse thread of its size. Write the thread with its pitch, such as "
                    + thread.designation() + " if it is coarse.");
        }
    }

    private static boolean isNear(long written, double value) {
        return Math.abs(Fixed.toDouble(written) / value - 1) < 0.01;
    }

    /** Refuses a word that changes the thread in a way that no callout of ours can say. */
    private void checkWords(ScrewThread thread, Grade grade) {
        String name = thread.designation();
        if (part.says(Role.OFF_SIZE)) {
            throw refusal(Refusal.quote(part.word(Role.OFF_SIZE)) + " changes the limits of " + name
                    + ". Take them from the drawing.");
        }
        if (part.says(Role.OTHER_FORM) && grade != Grade.UNGRADED) {
            throw refusal(Refusal.quote(part.word(Role.OTHER_FORM)) + " is not the form of " + name
                    + ". Write the callout of that family.");
        }
        if (part.says(Role.LEFT) && !thread.geometry().helix().leftHand()) {
            throw refusal(Refusal.quote(part.word(Role.LEFT)) + " may be the hand of " + name
                    + ". Write LH if it is, or leave the word out.");
        }
        if (part.says(Role.HELICAL_INSERT)
                && !part.isScrew()
                && !part.is(Role.TAPPED)
                && !part.is(Role.HOLE)
                && !part.is(Role.DEEP)
                && !part.is(Role.DRILL)
                && !saysWrapper()) {
            throw refusal("A helical insert has two threads. Write " + name + " for its tapped hole, or leave out "
                    + part.calloutWords(Role.HELICAL_INSERT) + " for the thread inside it.");
        }
    }

    private boolean saysWrapper() {
        for (int index = 0; index < pieces.size(); index++) {
            if (pieces.get(index).is(Word.WRAPPER)) {
                return true;
            }
        }
        return false;
    }

    private Reading described(Reading strict) {
        ScrewThread thread = strict.thread();
        Set<Trait> traits = EnumSet.of(Trait.DESCRIPTION, Trait.MORE_THAN_CALLOUT);
        traits.addAll(strict.traits());
        if (part.is(Role.COATED) && !part.says(Role.UNCOATED)) {
            traits.add(Trait.COATED);
        }
        List<String> caveats = new ArrayList<>(strict.caveats());
        if (part.is(Role.HOT_DIP) && !thread.hasClass()) {
            caveats.add(
                    "A hot-dip galvanized nut is tapped oversize, or its bolt is cut undersize. These are the plain limits.");
        }
        Side side = part.side();
        Side written = thread.side().orElse(null);
        if (side != null && written != null && side != written) {
            String clash = "The words point to an " + side.word() + " thread, but " + thread.designation() + " is "
                    + written.word() + ".";
            // A class that stands apart may be a weight or a current, and small letters hide which class it is.
            if (scattered.hasClass || pieces.text().equals(pieces.text().toLowerCase(Locale.ROOT))) {
                throw refusal(clash + " Write the callout alone.");
            }
            caveats.add(clash + " Check the class.");
        }
        if (side == null && !part.head().isNoun() && !part.saysThread()) {
            side = strict.impliedSide();
        } else if (side == null && part.head() == Role.NONE && !part.is(Role.MALE) && !part.is(Role.MALE_AND_FEMALE)) {
            side = strict.impliedSide();
        }
        boolean possible = side != null && Offers.of(thread).sides().contains(side);
        return new Reading(thread, List.copyOf(caveats), possible ? side : null, Collections.unmodifiableSet(traits));
    }

    private static Refusal refusal(String reason) {
        return Refusal.unreadable(reason);
    }
}
