package threadsheet.workbook.parts;

import java.util.Arrays;
import java.util.List;
import threadsheet.callout.Callout;
import threadsheet.thread.Edition;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Unit;
import threadsheet.unified.Series;
import threadsheet.unified.UnifiedDesignation;

/** Scores the columns of a list by how much they look like callouts. */
final class CalloutColumns {
    /** Part numbers such as 10-215 can be read as special threads, so those count for little. */
    private static final int STANDARD = 8;

    private static final int DOUBTFUL = 1;
    private static final int LONGEST_CALLOUT = 200;

    private CalloutColumns() {}

    static int[] scores(List<ListRow> rows) {
        int[] scores = new int[rows.stream().mapToInt(ListRow::width).max().orElse(0)];
        for (ListRow row : rows) {
            for (int column = 0; column < Math.min(scores.length, row.cells().size()); column++) {
                scores[column] += score(row.cell(column));
            }
        }
        return scores;
    }

    static int bestScore(List<ListRow> rows) {
        return Arrays.stream(scores(rows)).max().orElse(0);
    }

    static boolean holdsCallout(ListRow row) {
        return row.cells().stream().anyMatch(CalloutColumns::isCallout);
    }

    static boolean isCallout(ListCell cell) {
        return score(cell) > 0;
    }

    private static int score(ListCell cell) {
        String text = cell.word();
        if (text.length() > LONGEST_CALLOUT || text.chars().noneMatch(Character::isDigit)) {
            return 0;
        }
        try {
            ScrewThread thread = Callout.parse(text).thread();
            boolean standard = thread instanceof UnifiedDesignation unified
                    ? unified.thread().series() != Series.UNS
                    : thread.unit() == Unit.INCH
                            || thread.caveats(Edition.OF_2003).isEmpty();
            return standard || thread.hasClass() ? STANDARD : DOUBTFUL;
        } catch (Refusal refusal) {
            // A pipe thread is a callout too, though not one of ours.
            return refusal.kind() == Refusal.Kind.NOT_GIVEN && text.contains("/") ? DOUBTFUL : 0;
        }
    }
}
