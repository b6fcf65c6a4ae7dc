package threadsheet.callout.description;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import threadsheet.callout.description.Piece.Gap;
import threadsheet.notation.Word;
import threadsheet.thread.Side;

/** What the words of a description say that the thing is. The head noun decides, and never one after for, with or into. */
final class Part {
    private final Pieces pieces;

    /** The roles of all the words, of those about the part itself, and of those outside what it is for. */
    private final Set<Role> anywhere = EnumSet.noneOf(Role.class);

    private final Set<Role> own = EnumSet.noneOf(Role.class);
    private final Set<Role> included = EnumSet.noneOf(Role.class);

    private Piece head = Piece.END;
    private boolean headIsSettled;
    private boolean bothSides;
    private boolean sideOfOtherEnd;
    private boolean suitsThread = true;
    private boolean hasUnknownWord;

    Part(Pieces pieces, List<Candidate> candidates) {
        this.pieces = pieces;
        Role link = Role.NONE;
        boolean joined = false;
        int next = 0;
        int end = 0;
        int endOfThread = -1;
        int endOfSide = -1;
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            Role role = piece.word == Word.DEPTH_SIGN ? Role.DEEP : piece.role;
            if (piece.gap == Gap.STOP) {
                link = Role.NONE;
            }
            headIsSettled |= head.role.isNoun()
                    && (piece.inCallout || piece.gap.compareTo(Gap.BRACKET) >= 0 || piece.gap == Gap.SPACED_DASH);
            if (next < candidates.size() && candidates.get(next).from == index) {
                int after = candidates.get(next++).to;
                after += pieces.get(after).role.isNoun() ? 1 : 0;
                suitsThread &= link == Role.FOR || pieces.get(after).role == Role.FOR_BEFORE;
                endOfThread = end;
            }
            anywhere.add(role);
            hasUnknownWord |= piece.isUnknown() && piece.end - piece.start > 1;
            if (role == Role.FOR || role == Role.WITH) {
                link = link == Role.FOR ? link : role;
                headIsSettled |= head.role.isNoun();
            } else if (role == Role.AND || (piece.word == Word.SLASH && !piece.inCallout)) {
                joined = head.role.isNoun();
                headIsSettled |= joined;
            } else if (role == Role.TO || (piece.word == Word.TIMES && !piece.inCallout && endOfThread >= 0)) {
                end++;
            } else if (link != Role.FOR && pieces.get(index + 1).role != Role.FOR_BEFORE) {
                included.add(role);
                if (role == Role.MALE || role == Role.FEMALE) {
                    sideOfOtherEnd |= endOfSide >= 0 && endOfSide != end;
                    endOfSide = end;
                }
                if (link == Role.NONE) {
                    own.add(role);
                    noun(piece, joined);
                }
            }
        }
        sideOfOtherEnd |= endOfSide >= 0 && endOfSide != endOfThread;
    }

    /** Of nouns that stand together the last is the head, as in "nylon insert nut", or in some languages the first. */
    private void noun(Piece piece, boolean joined) {
        if (!piece.role.isNoun()) {
            return;
        }
        boolean headFirst = head.meaning != null && head.meaning.headFirst();
        if (!head.role.isNoun() || (!headIsSettled && !headFirst) || (joined && head.role == Role.PLAIN)) {
            head = piece;
        } else if (headIsSettled && (joined || !headFirst)) {
            Side side = piece.role.side();
            bothSides |= side != null && head.role.side() != null && side != head.role.side();
        }
    }

    /** The head noun's role, or failing that the role of a word that hints at one. */
    Role head() {
        if (head.role.isNoun()) {
            return head.role;
        }
        if (own.contains(Role.LIKE_NUT)) {
            return Role.LIKE_NUT;
        }
        return own.contains(Role.LIKE_SCREW)
                ? Role.LIKE_SCREW
                : own.contains(Role.OTHER_PART) ? Role.OTHER_PART : Role.NONE;
    }

    boolean says(Role role) {
        return anywhere.contains(role);
    }

    /** Whether a word is about this part, and not about one that it is for. */
    boolean is(Role role) {
        return included.contains(role);
    }

    /** The first word that has the role, as it was typed. */
    String word(Role role) {
        for (int index = 0; index < pieces.size(); index++) {
            if (pieces.get(index).role == role) {
                return pieces.typed(pieces.get(index));
            }
        }
        return "";
    }

    /** What a callout says for the first word that has the role. */
    String calloutWords(Role role) {
        for (int index = 0; index < pieces.size(); index++) {
            Lexicon.Meaning meaning = pieces.get(index).meaning;
            if (meaning != null && meaning.role() == role) {
                return meaning.calloutWords();
            }
        }
        return "";
    }

    boolean hasUnknownWord() {
        return hasUnknownWord;
    }

    boolean saysHole() {
        return own.contains(Role.HOLE) || own.contains(Role.DEEP) || own.contains(Role.DRILL);
    }

    /** Whether a word says outright that the part has a thread. */
    boolean saysThread() {
        return is(Role.THREAD) || is(Role.TAPPED) || is(Role.MALE) || is(Role.FEMALE) || is(Role.MALE_AND_FEMALE);
    }

    boolean speaksOfThreads() {
        for (Role role : anywhere) {
            if (role.isEvidence()) {
                return true;
            }
        }
        return saysThread() || says(Role.FINE) || says(Role.COARSE);
    }

    /** Whether every size is that of something else, as in "bracket for M3 screws". */
    boolean onlySuitsThread() {
        return suitsThread && head().side() == null && !own.contains(Role.TAPPED) && !own.contains(Role.THREAD);
    }

    boolean isScrew() {
        return head().side() == Side.EXTERNAL && side() == Side.EXTERNAL;
    }

    /** Null where the words leave it open. */
    @Nullable
    Side side() {
        boolean male = is(Role.MALE);
        boolean female = is(Role.FEMALE) || own.contains(Role.TAPPED);
        if (is(Role.MALE_AND_FEMALE) || (male && female) || sideOfOtherEnd) {
            return null;
        }
        if (male || female) {
            return male ? Side.EXTERNAL : Side.INTERNAL;
        }
        Side side = head().side();
        if (bothSides || (side == Side.EXTERNAL && saysHole())) {
            return null;
        }
        return side == null && saysHole() && !head.role.isNoun() ? Side.INTERNAL : side;
    }
}
