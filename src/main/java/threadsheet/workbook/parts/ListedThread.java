package threadsheet.workbook.parts;

import java.util.List;
import java.util.Optional;
import threadsheet.shop.TitleBlockRow;

/**
 * What one row of a list says of its thread.
 *
 * @param number the row's number in the list
 * @param sides two for a fit on a drawing, else one
 */
public record ListedThread(int number, Outcome outcome, List<TitleBlockRow> sides) {
    public enum Outcome {
        READ,
        NO_THREAD,
        REFUSED
    }

    static ListedThread of(ListRow row, Layout layout, SplitCallouts splitCallouts, TableOptions options) {
        String text = layout.text(row);
        if (text.isEmpty()) {
            return withoutLimits(row, layout, Outcome.NO_THREAD, "The row has no thread.");
        }
        Optional<String> doubt = splitCallouts.doubt(row);
        List<String> fallbacks = layout.classes(row);
        fallbacks.add(options.fallbackClass());
        List<TitleBlockRow> sides = options.format() == TableFormat.DXF
                ? TitleBlockRow.ofEachSide(text, fallbacks, options.edition(), options.unit())
                : List.of(TitleBlockRow.of(text, fallbacks, options.edition(), options.unit()));
        TitleBlockRow first = sides.get(0);
        if (first.kind() == TitleBlockRow.Kind.NO_THREAD) {
            // In a column of callouts, any other text is a callout gone wrong.
            boolean named = !text.equals(row.cell(layout.calloutColumn()).word());
            return withoutLimits(
                    row, layout, layout.described() || named ? Outcome.NO_THREAD : Outcome.REFUSED, first.note());
        }
        if (doubt.isPresent() || sides.stream().allMatch(TitleBlockRow::isRefused)) {
            return withoutLimits(row, layout, Outcome.REFUSED, doubt.orElse(first.note()));
        }
        boolean refused = sides.stream().anyMatch(TitleBlockRow::isRefused);
        return new ListedThread(row.number(), refused ? Outcome.REFUSED : Outcome.READ, sides);
    }

    /** Why the row was refused. */
    public String reason() {
        return sides.stream()
                .filter(TitleBlockRow::isRefused)
                .map(TitleBlockRow::note)
                .findFirst()
                .orElse("");
    }

    /** Whether the row's designation would leave out some of its cell, as M3x0.5 does of M3x6. */
    static boolean losesText(ListRow row, Layout layout) {
        ListCell cell = row.cell(layout.calloutColumn());
        return switch (Wording.read(cell.word()).kind()) {
            case BLANK, CALLOUT -> false;
            case DESCRIPTION -> true;
            case NO_THREAD, REFUSED -> Wording.hasThread(Wording.read(layout.text(row)));
        };
    }

    private static ListedThread withoutLimits(ListRow row, Layout layout, Outcome outcome, String note) {
        ListCell cell = row.cell(layout.calloutColumn());
        return new ListedThread(
                row.number(), outcome, List.of(TitleBlockRow.refused(cell.isEmpty() ? "" : cell.text(), note)));
    }
}
