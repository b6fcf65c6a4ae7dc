package threadsheet.callout.description;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import threadsheet.callout.description.Candidate.Shape;
import threadsheet.callout.description.Outcome.Found;
import threadsheet.callout.description.Outcome.Refused;
import threadsheet.notation.Notations;
import threadsheet.notation.Tokens;
import threadsheet.notation.Word;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Side;

/** Reads a text that holds a callout among other words. It gives one thread or none, and refuses when in doubt. */
public final class Description {
    /** No real text has more, and the bound keeps the time linear. */
    private static final int MOST_CANDIDATES = 24;

    private final Pieces pieces;
    private final Scattered scattered;
    private final List<Candidate> sizes;
    private final List<Candidate> candidates;
    private final Part part;
    private final CandidateReader reader;

    private Description(Notations notations, Tokens tokens, String classOrSide) {
        pieces = Splitter.split(tokens);
        scattered = new Scattered(pieces);
        sizes = Finder.find(pieces, notations, scattered);
        candidates = threads(sizes);
        part = new Part(pieces, candidates);
        reader = new CandidateReader(notations, pieces, scattered, part, classOrSide);
    }

    /**
     * Reads the tokens of a text that the strict reading refused.
     *
     * @return null if the text has no words but a callout's, and still no thread: the strict refusal then stands
     */
    public static @Nullable Outcome read(Notations notations, Tokens tokens, String classOrSide) {
        Description description = new Description(notations, tokens, classOrSide);
        Outcome outcome;
        try {
            outcome = description.read();
        } catch (Refusal refusal) {
            outcome = new Refused(refusal);
        }
        return outcome instanceof Found || description.hasOtherWords() ? outcome : null;
    }

    /** Leaves out the inch sizes that have no pitch, unless a word elsewhere gives them one and nothing else is there. */
    private static List<Candidate> threads(List<Candidate> all) {
        List<Candidate> threads = new ArrayList<>(all.size());
        boolean sure = false;
        for (Candidate candidate : all) {
            sure |= !candidate.isSizeAlone()
                    && !candidate.hasShortName
                    && (!candidate.isPlainNumber || candidate.namesFamily || candidate.isCommonPair);
        }
        for (Candidate candidate : all) {
            if (!candidate.isSizeAlone() || !sure) {
                threads.add(candidate);
            }
        }
        return threads;
    }

    private Outcome read() {
        if (part.is(Role.SELF_TAPPING) && part.head().side() != Side.INTERNAL) {
            return new Refused(Refusal.notGiven(Refusal.quote(part.word(Role.SELF_TAPPING))
                    + " is a screw that cuts its own thread, and we have no limits for those."));
        }
        if (part.head() == Role.PLAIN && !part.is(Role.TAPPED)) {
            return noThread("has no thread, whatever screw it suits");
        }
        if (candidates.size() > MOST_CANDIDATES) {
            throw refusal("has too many sizes. Give one thread");
        }
        Found first = null;
        Candidate doubtful = null;
        Candidate taken = null;
        boolean unthreaded = false;
        for (Candidate candidate : candidates) {
            if (reader.isUnthreaded(candidate)) {
                unthreaded = true;
                continue;
            }
            Found found = reader.read(candidate);
            if (found == null) {
                doubtful = doubtful == null && reader.looksLikeThread(candidate) ? candidate : doubtful;
            } else {
                first = first == null ? found : same(first, found);
                taken = candidate;
            }
        }
        if (first == null || taken == null) {
            return unthreaded ? noThread("has no thread, whatever screw it suits") : nothing(doubtful);
        }
        if (doubtful != null) {
            throw two(name(first), pieces.typed(doubtful.from, doubtful.to));
        }
        refuseSecondSize(taken, first);
        if (part.onlySuitsThread()) {
            return new Refused(refusal("is made for " + name(first)
                    + ", and may have no thread of its own. If it has, write " + name(first) + " alone"));
        }
        if (!scattered.doubt.isEmpty()) {
            throw refusal(scattered.doubt + ". Write the callout alone");
        }
        return first;
    }

    /** A reducer names its family once for both ends: 1/2 x 1/4 NPT. */
    private void refuseSecondSize(Candidate taken, Found found) {
        if (taken.shape != Shape.INCH || part.isScrew()) {
            return;
        }
        boolean reducer = part.says(Role.REDUCER);
        if (taken.hasSecondSize && (reducer || taken.isNamedAfterLength)) {
            throw refusal("may have two sizes, as a reducer has. Give one thread, such as " + name(found));
        }
        for (Candidate other : sizes) {
            if (reducer && other.isSizeAlone() && other.sizeValue != taken.sizeValue) {
                throw two(name(found), other.size);
            }
        }
    }

    /** The fuller of two readings of one thread. */
    private Found same(Found first, Found second) {
        ScrewThread one = first.reading().thread();
        ScrewThread other = second.reading().thread();
        if (one.designation().equals(other.designation())) {
            return first;
        }
        if (one.hasClass() != other.hasClass() && one.geometry().equals(other.geometry())) {
            return one.hasClass() ? first : second;
        }
        throw two(name(first), name(second));
    }

    private Outcome nothing(@Nullable Candidate doubtful) {
        if (doubtful != null && part.head() != Role.OTHER_PART) {
            String typed = pieces.typed(doubtful.from, doubtful.to);
            return new Refused(refusal("has " + typed + ", but too little says that it is a thread. If it is, write it"
                    + " with its pitch and series, such as 1/4-20 UNC or M8x1.25"));
        }
        for (Piece family : scattered.families) {
            if (family.word == Word.NOT_COVERED) {
                return new Refused(Notations.notCovered(pieces.typed(family)));
            }
        }
        boolean threaded = part.head().alwaysHasThread() || part.saysThread() || !scattered.families.isEmpty();
        return threaded
                ? new Refused(refusal("gives no whole thread size. Add one, such as 1/4-20 or M8"))
                : noThread("has no thread");
    }

    private boolean hasOtherWords() {
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            if (piece.word == Word.UNKNOWN
                    && !piece.inCallout
                    && Character.isLetter(pieces.text().charAt(piece.start))) {
                return true;
            }
        }
        return pieces.size() == 0 && !pieces.text().isBlank() && pieces.text().contains("/");
    }

    private static String name(Found found) {
        return found.reading().thread().designation();
    }

    private Refusal two(String one, String other) {
        return refusal("has more than one thread: " + one + " and " + other + ". Give each its own cell");
    }

    private Refused noThread(String words) {
        return new Refused(refusal(words), true);
    }

    private Refusal refusal(String words) {
        return Refusal.unreadable(Refusal.quote(pieces.text()) + " " + words + ".");
    }
}
