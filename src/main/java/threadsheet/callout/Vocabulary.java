package threadsheet.callout;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits a run of letters into words, since people leave the spaces out: {@code UNC2ALH}. */
final class Vocabulary {
    /** No run of real words is longer, and the bound keeps the time linear. */
    private static final int LONGEST_RUN = 32;

    private static final Node ROOT = new Node();

    static {
        for (Word word : Word.values()) {
            for (String spelling : word.spellings()) {
                Node node = ROOT;
                for (int i = 0; i < spelling.length(); i++) {
                    int letter = spelling.charAt(i) - 'A';
                    node = node.next[letter] = Objects.requireNonNullElse(node.next[letter], new Node());
                }
                node.word = word;
                node.spelling = spelling;
            }
        }
    }

    private static final class Node {
        final @Nullable Node[] next = new Node[26];
        Word word = Word.UNKNOWN;
        String spelling = "";
    }

    private final String text;
    private final int start;
    private final int end;
    private final boolean afterDash;
    private final List<Token> tokens;

    /** A bit for each offset from which the rest of the run is known not to split. */
    private long deadEnds;

    private Vocabulary(String text, int start, int end, boolean afterDash, List<Token> tokens) {
        this.text = text;
        this.start = start;
        this.end = end;
        this.afterDash = afterDash;
        this.tokens = tokens;
    }

    /** Adds the words of a run of ASCII letters and full stops, or one unknown token. */
    static void split(String text, int start, int end, boolean afterDash, List<Token> tokens) {
        boolean known = end - start <= LONGEST_RUN
                && (new Vocabulary(text, start, end, afterDash, tokens).splitFrom(start, false)
                        || new Vocabulary(text, start, end, afterDash, tokens).splitFrom(start, true));
        if (!known) {
            tokens.add(new Token(Word.UNKNOWN, "", 0, -1, start, end, afterDash));
        }
    }

    private boolean splitFrom(int from, boolean foreignInside) {
        if (from == end) {
            return true;
        }
        long bit = 1L << (from - start);
        if ((deadEnds & bit) == 0 && extend(ROOT, from, from, foreignInside)) {
            return true;
        }
        deadEnds |= bit;
        return false;
    }

    /** Tries the longest word first. */
    private boolean extend(Node node, int from, int at, boolean foreignInside) {
        int next = at < end && text.charAt(at) == '.' ? at + 1 : at;
        Node longer = next < end ? node.next[(text.charAt(next) | 0x20) - 'a'] : null;
        if (longer != null && extend(longer, from, next + 1, foreignInside)) {
            return true;
        }
        // Another family's name counts inside a run only as a last resort: BSPL is class B and SPL, not BSP and L.
        boolean whole = from == start && next == end;
        if (node.word == Word.UNKNOWN
                || (node.word == Word.FOREIGN && !whole && !(foreignInside && node.spelling.length() > 2))) {
            return false;
        }
        tokens.add(new Token(node.word, node.spelling, text.charAt(from), -1, start, end, afterDash && from == start));
        if (splitFrom(next, foreignInside)) {
            return true;
        }
        tokens.remove(tokens.size() - 1);
        return false;
    }
}
