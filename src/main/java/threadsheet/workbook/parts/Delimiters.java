package threadsheet.workbook.parts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import threadsheet.thread.Refusal;

/** Finds what parts the columns of a text file: the character that gives the best column of callouts. */
final class Delimiters {
    /** The comma comes last, and so loses a tie: it may be a decimal comma. */
    private static final String CANDIDATES = "\t;|,";

    private static final Pattern DECIMAL_COMMAS_ONLY = Pattern.compile("(?:[^,]++|(?<=\\d),(?=\\d))*+");

    private Delimiters() {}

    static char choose(Path file, Function<Character, RowSource> reading) throws IOException {
        char best = TextList.NO_DELIMITER;
        int bestScore = -1;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            List<ListRow> rows = reading.apply(CANDIDATES.charAt(i)).sample();
            int score = CalloutColumns.bestScore(rows);
            // Titles have one column, so only the rows with a callout need to be split.
            List<ListRow> data = score == 0
                    ? rows
                    : rows.stream().filter(CalloutColumns::holdsCallout).toList();
            if (2 * data.stream().filter(row -> row.cells().size() > 1).count() >= Math.max(1, data.size())
                    && score > bestScore) {
                best = CANDIDATES.charAt(i);
                bestScore = score;
            }
        }
        return best == ','
                        && isOneColumn(
                                file, reading.apply(TextList.NO_DELIMITER).sample(), bestScore)
                ? TextList.NO_DELIMITER
                : best;
    }

    /** M8x1,25 is one callout, or M8x1 and a quantity of 25. */
    private static boolean isOneColumn(Path file, List<ListRow> lines, int scoreWithCommas) throws IOException {
        List<String> texts = lines.stream().map(line -> line.cell(0).text()).toList();
        int first = (int) lines.stream()
                .takeWhile(line -> !CalloutColumns.holdsCallout(line))
                .count();
        boolean decimal = texts.stream().skip(Math.max(0, first - 1)).allMatch(DECIMAL_COMMAS_ONLY.asMatchPredicate());
        if (!decimal || scoreWithCommas == 0) {
            return false;
        }
        int score = CalloutColumns.bestScore(lines);
        if (score == scoreWithCommas && texts.stream().allMatch(text -> text.contains(","))) {
            throw new IOException(
                    "In " + file + ", " + Refusal.quote(texts.get(0)) + " could be one callout with a decimal"
                            + " comma, or two columns. Give --delimiter ';' for the first, or --delimiter ',' for the second.");
        }
        return score >= scoreWithCommas;
    }
}
