package threadsheet.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import threadsheet.functions.Cell;
import threadsheet.functions.Grid;
import threadsheet.functions.Value;

/**
 * Distinct threads whose answers are known without the product. Class 3A has no allowance, so its pitch diameter max is
 * the size less 0.64951905 P.
 */
final class Rows {
    private static final int SIZES = 100_000;

    /** None is the pitch of a small standard size, since 6.35-20 would be refused as 1/4-20 in millimetres. */
    private static final int[] PITCHES = {22, 19, 17, 14, 13, 12, 26, 30, 34, 10};

    private Rows() {}

    /** From 0.5 in, in steps of 0.0001. */
    static double size(int row) {
        return (5000 + row % SIZES) / 1e4;
    }

    static int tpi(int row) {
        // A whole size with a fine pitch would be a screw number.
        return size(row) % 1 == 0 ? 6 + row / SIZES : PITCHES[(row + row / SIZES) % PITCHES.length];
    }

    static String sizeText(int row) {
        return BigDecimal.valueOf(5000 + row % SIZES, 4).toPlainString();
    }

    static String callout(int row) {
        return sizeText(row) + "-" + tpi(row) + " UNS-3A";
    }

    static Grid column(int rows, IntFunction<Cell> cell) {
        return Grid.ofColumn(IntStream.range(0, rows).mapToObj(cell).toList());
    }

    /** The arguments of UN_PD_MAX, as three columns. */
    static List<Value> arguments(int rows) {
        return List.of(
                column(rows, row -> Cell.of(size(row))),
                column(rows, row -> Cell.of(tpi(row))),
                column(rows, row -> Cell.of("3A")));
    }

    static void check(int row, Object answer) {
        long millionths = 100L * (5000 + row % SIZES) - Math.round(649_519.05 / tpi(row));
        long tenThousandths = (millionths + 50) / 100;
        if (!answer.equals(tenThousandths / 1e4) && !answer.equals(Cell.of(tenThousandths / 1e4))) {
            throw new AssertionError(callout(row) + " gave " + answer);
        }
    }

    static void checkAll(Value answers) {
        Grid grid = (Grid) answers;
        IntStream.range(0, grid.size()).forEach(row -> check(row, grid.cell(row)));
    }
}
