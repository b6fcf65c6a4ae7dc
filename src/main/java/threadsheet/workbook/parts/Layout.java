package threadsheet.workbook.parts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import threadsheet.thread.Refusal;

/**
 * Where things are in a list.
 *
 * @param header null if there is none
 * @param firstRow the number of the first row of data; those above are the header and titles
 * @param classColumns the columns with a class, then those with a side
 */
record Layout(@Nullable ListRow header, int firstRow, int calloutColumn, List<Integer> classColumns) {
    private static final Pattern CALLOUT_HEADING = Pattern.compile(
            "(thread|tap)?\\W*(threads?|callouts?|designation|size|spec|gewinde|filetage|rosca)",
            Pattern.CASE_INSENSITIVE);

    static Layout find(List<ListRow> rows, ListOptions options, Consumer<String> remarks) throws IOException {
        int column = options.column() != null ? named(options.column(), rows, "--column") : calloutColumn(rows);
        ListRow header = header(rows, column, options.header());
        int firstRow =
                header != null ? header.number() + 1 : options.header() != null ? 1 : firstWithoutHeader(rows, column);
        if (options.header() == null
                && header != null
                && !CALLOUT_HEADING.matcher(header.cell(column).word()).matches()) {
            remarks.accept("Row " + header.number() + " is taken as the header. If it is not, give --header.");
        }
        List<ListRow> data =
                rows.stream().filter(row -> row.number() >= firstRow).toList();
        String chosen = options.classColumn();
        List<Integer> classColumns = chosen == null
                ? ClassColumns.find(data, header, column, remarks)
                : chosen.equalsIgnoreCase("none") ? List.of() : List.of(named(chosen, rows, "--class-column"));
        return new Layout(header, firstRow, column, classColumns);
    }

    /** The row's classes and sides. */
    List<String> classes(ListRow row) {
        List<String> classes = new ArrayList<>();
        for (int column : classColumns) {
            classes.add(ClassColumns.classOrSide(row.cell(column).word()));
        }
        return classes;
    }

    static String letter(int column) {
        return CellReference.convertNumToColString(column);
    }

    private static int calloutColumn(List<ListRow> rows) throws IOException {
        int[] scores = CalloutColumns.scores(rows);
        int best = Arrays.stream(scores).max().orElse(0);
        List<Integer> found = IntStream.range(0, scores.length)
                .filter(column -> best > 0 ? 2 * scores[column] > best : hasCalloutHeading(rows, column))
                .boxed()
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        throw new IOException(
                found.isEmpty()
                        ? "No column holds thread callouts such as 1/4-20 UNC-2A or M8. If one does, name it with --column."
                        : "Several columns could hold the callouts: "
                                + found.stream()
                                        .map(column ->
                                                letter(column) + " (" + Refusal.quote(firstIn(rows, column)) + ")")
                                        .collect(Collectors.joining(", "))
                                + ". Pick one with --column.");
    }

    private static boolean hasCalloutHeading(List<ListRow> rows, int column) {
        return rows.stream()
                .anyMatch(
                        row -> CALLOUT_HEADING.matcher(row.cell(column).word()).matches());
    }

    private static String firstIn(List<ListRow> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column).word())
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static int named(String name, List<ListRow> rows, String flag) throws IOException {
        for (ListRow row : rows.stream()
                .takeWhile(above -> !CalloutColumns.holdsCallout(above))
                .toList()) {
            for (int column = 0; column < row.width(); column++) {
                if (row.cell(column).word().equalsIgnoreCase(name.strip())) {
                    return column;
                }
            }
        }
        int column = name.matches("\\d{1,5}")
                ? Integer.parseInt(name) - 1
                : name.matches("[A-Za-z]{1,3}") ? CellReference.convertColStringToIndex(name) : -1;
        if (column < 0 || rows.stream().allMatch(row -> column >= row.width())) {
            throw new IOException("The list has no column " + Refusal.quote(name) + ". Give " + flag
                    + " a heading, a letter or a number.");
        }
        return column;
    }

    /** Of the rows above the first callout: one with a known heading, or else the fullest that holds no number. */
    private static @Nullable ListRow header(List<ListRow> rows, int column, @Nullable Integer number)
            throws IOException {
        if (number != null) {
            ListRow given = rows.stream()
                    .filter(row -> row.number() == number)
                    .findFirst()
                    .orElse(null);
            if (given == null && number != 0) {
                throw new IOException(
                        "Row " + number + " is empty. Give --header the number of the header row, or 0 for none.");
            }
            return given;
        }
        int usualFill = usualFill(rows, column);
        ListRow best = null;
        int bestRank = 0;
        for (ListRow row : above(rows, column)) {
            String heading = row.cell(column).word();
            boolean known = CALLOUT_HEADING.matcher(heading).matches();
            boolean plausible = !heading.isEmpty()
                    && 2 * row.filled() > usualFill
                    && !Character.isDigit(heading.charAt(0))
                    && row.cells().stream().noneMatch(cell -> cell.word().matches("[\\d.,]+"));
            int rank = known || plausible ? 2 * row.filled() + (known ? 3 : 0) : 0;
            if (rank > bestRank) {
                best = row;
                bestRank = rank;
            }
        }
        return best;
    }

    /** A title fills only a cell or two, and none in the callouts' column that could be a bad callout. */
    private static int firstWithoutHeader(List<ListRow> rows, int column) {
        int usualFill = usualFill(rows, column);
        return above(rows, column).stream()
                .takeWhile(row -> 2 * row.filled() <= usualFill
                        && !row.cell(column).word().matches("[\\d#M]\\S*\\d.*"))
                .mapToInt(row -> row.number() + 1)
                .max()
                .orElse(1);
    }

    private static List<ListRow> above(List<ListRow> rows, int column) {
        return rows.stream()
                .takeWhile(row -> !CalloutColumns.isCallout(row.cell(column)))
                .toList();
    }

    private static int usualFill(List<ListRow> rows, int column) {
        return rows.stream()
                .filter(row -> CalloutColumns.isCallout(row.cell(column)))
                .mapToInt(ListRow::filled)
                .findFirst()
                .orElse(1);
    }
}
