package threadsheet.callout.description;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import threadsheet.thread.Table;

/** The words of descriptions, in every language. en.txt explains the form of the lists. */
final class Lexicon {
    private static final List<String> LISTS = List.of("en", "de", "fr", "es", "it", "ja", "zh", "standards");

    /** These put the head noun before those that qualify it. */
    private static final List<String> HEAD_FIRST = List.of("fr", "es", "it");

    private static final String ACCENTED = "àáâãäåçèéêëìíîïñòóôõöùúûüý";
    private static final String UNACCENTED = "aaaaaaceeeeiiiinooooouuuuy";

    /** A longer gap between two words ends a phrase. */
    private static final int LONGEST_GAP = 3;

    static final Lexicon ALL = new Lexicon();

    private final Node phrases = new Node();

    /** The last parts of compound words, spelled backwards. */
    private final Node endings = new Node();

    /**
     * One meaning of a word.
     *
     * @param calloutWords what a callout would say for it; empty for most
     * @param languages a bit for each list that has it
     * @param other what it means in another language, as Nut does in German
     */
    record Meaning(
            Role role,
            String calloutWords,
            int languages,
            boolean headFirst,
            @Nullable Meaning other) {}

    record Match(Meaning meaning, int end, boolean plural) {}

    private Lexicon() {
        for (int list = 0; list < LISTS.size(); list++) {
            String name = LISTS.get(list);
            for (Table.Line line : Table.read(Lexicon.class, name + ".txt")) {
                String text = String.join(" ", line.cells());
                int colon = text.indexOf(':');
                int space = Math.min(text.indexOf(' '), colon);
                Meaning meaning = new Meaning(
                        Role.valueOf(text.substring(0, space)),
                        text.substring(space, colon).strip(),
                        1 << list,
                        HEAD_FIRST.contains(name),
                        null);
                for (String phrase : text.substring(colon + 1).split(",", -1)) {
                    add(phrase.strip(), meaning);
                }
            }
        }
    }

    /** In small letters with no accents, each character in its place. */
    static char[] folded(String text) {
        char[] folded = text.toCharArray();
        for (int i = 0; i < folded.length; i++) {
            char c = folded[i];
            if ((c >= 'A' && c <= 'Z') || (c >= 'À' && c <= 'Ý' && c != '×')) {
                c = (char) (c + ('a' - 'A'));
            }
            int accented = c >= 'à' && c <= 'ý' ? ACCENTED.indexOf(c) : -1;
            folded[i] = accented >= 0 ? UNACCENTED.charAt(accented) : c == '’' ? '\'' : c;
        }
        return folded;
    }

    /** Of folded text, in an alphabet that separates its words. */
    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'ß' && c < '\u0530' && c != 'ø' && c != 'φ' && c != 'Φ' && c != '÷');
    }

    /** The longest word or phrase that starts there. */
    @Nullable
    Match at(char[] text, int start) {
        return longest(phrases, text, start);
    }

    /** The meaning of a compound word, by its last part. */
    @Nullable
    Meaning ofCompound(char[] text, int start, int end) {
        Meaning found = null;
        Node node = endings;
        for (int at = end - 1; at >= start && (node = node.next(text[at])) != null; at--) {
            found = node.meaning == null ? found : node.meaning;
        }
        return found;
    }

    private static @Nullable Match longest(Node from, char[] text, int start) {
        Match best = null;
        Node node = from;
        for (int at = start; at < text.length && (node = node.next(text[at])) != null; ) {
            at++;
            if (node.meaning != null) {
                boolean plural = at < text.length && text[at] == 's' && isLetter(text[at - 1]);
                int end = plural && at - start > 2 ? at + 1 : at;
                if (endsWord(text, end) && (best == null || end >= best.end)) {
                    best = new Match(node.meaning, end, end > at);
                }
            }
            if (node.afterGap != null) {
                int word = at;
                while (word < text.length && word < at + LONGEST_GAP && " -_.".indexOf(text[word]) >= 0) {
                    word++;
                }
                Match longer = longest(node.afterGap, text, word);
                best = longer != null && (best == null || longer.end > best.end) ? longer : best;
            }
        }
        return best;
    }

    private static boolean endsWord(char[] text, int end) {
        return end == text.length
                || !((isLetter(text[end - 1]) && isLetter(text[end]))
                        || (isDigit(text[end - 1]) && isDigit(text[end])));
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private void add(String phrase, Meaning meaning) {
        boolean ending = phrase.startsWith("-");
        Node node = ending ? endings : phrases;
        for (char c :
                folded(ending ? new StringBuilder(phrase.substring(1)).reverse().toString() : phrase)) {
            node = node.grow(c);
        }
        Meaning first = node.meaning;
        if (first == null) {
            node.meaning = meaning;
        } else if (first.role == meaning.role) {
            node.meaning = new Meaning(
                    first.role, first.calloutWords, first.languages | meaning.languages, first.headFirst, first.other);
        } else if ((first.languages & meaning.languages) == 0) {
            node.meaning = new Meaning(first.role, first.calloutWords, first.languages, first.headFirst, meaning);
        } else {
            throw new IllegalArgumentException(phrase + " has two meanings in one language");
        }
    }

    private static final class Node {
        private char[] letters = new char[0];
        private Node[] nodes = new Node[0];
        private @Nullable Node afterGap;
        private @Nullable Meaning meaning;

        @Nullable
        Node next(char letter) {
            int index = letters.length == 1 ? (letters[0] == letter ? 0 : -1) : Arrays.binarySearch(letters, letter);
            return index < 0 ? null : nodes[index];
        }

        Node grow(char letter) {
            if (letter == ' ') {
                afterGap = Objects.requireNonNullElseGet(afterGap, Node::new);
                return afterGap;
            }
            int index = Arrays.binarySearch(letters, letter);
            if (index < 0) {
                index = -index - 1;
                letters = Arrays.copyOf(letters, letters.length + 1);
                nodes = Arrays.copyOf(nodes, letters.length);
                System.arraycopy(letters, index, letters, index + 1, letters.length - index - 1);
                System.arraycopy(nodes, index, nodes, index + 1, letters.length - index - 1);
                letters[index] = letter;
                nodes[index] = new Node();
            }
            return nodes[index];
        }
    }
}
