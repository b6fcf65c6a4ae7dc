package threadsheet.functions;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A call and its result, shown as help and checked in every host.
 *
 * @param shortened whether {@code result} is only the start of the real one: its first digits, words or rows
 */
public record Example(List<Cell> arguments, Value result, boolean shortened) {
    public Example {
        arguments = List.copyOf(arguments);
    }

    /** Starts an example from numbers and strings. */
    static Call of(Object... arguments) {
        return new Call(cells(arguments));
    }

    /** The call as typed in an English Excel, without the equals sign. */
    public String formula(String function) {
        StringJoiner formula = new StringJoiner(",", function + "(", ")");
        for (Cell argument : arguments) {
            formula.add(argument instanceof Cell.Text text ? '"' + text.value() + '"' : argument.display());
        }
        return formula.toString();
    }

    /** The result on one line. */
    public String shownResult() {
        StringJoiner shown = new StringJoiner(", ", "", shortened ? " ..." : "");
        for (Cell cell : firstRow(result)) {
            shown.add(cell.equals(Cell.EMPTY_TEXT) ? "\"\"" : cell.display());
        }
        return shown.toString();
    }

    /** Whether a host's answer is this example's result. */
    public boolean matches(Value answer) {
        if (!shortened) {
            return result.equals(answer);
        }
        List<Cell> starts = firstRow(result);
        List<Cell> wholes = firstRow(answer);
        for (int i = 0; i < starts.size(); i++) {
            if (i >= wholes.size() || !begins(wholes.get(i), starts.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean begins(Cell whole, Cell start) {
        if (whole instanceof Cell.Numeric number && start instanceof Cell.Numeric) {
            BigDecimal digits = new BigDecimal(start.display());
            BigDecimal cut = BigDecimal.valueOf(number.value()).setScale(digits.scale(), RoundingMode.DOWN);
            return cut.compareTo(digits) == 0;
        }
        return whole instanceof Cell.Text text
                && start instanceof Cell.Text words
                && text.value().startsWith(words.value());
    }

    private static List<Cell> firstRow(Value value) {
        return value instanceof Grid grid ? grid.row(0) : List.of((Cell) value);
    }

    private static List<Cell> cells(Object... values) {
        List<Cell> cells = new ArrayList<>();
        for (Object value : values) {
            cells.add(value instanceof Number number ? Cell.of(number.doubleValue()) : Cell.of(value.toString()));
        }
        return cells;
    }

    /** The arguments of an example that still needs its result: one cell, or one row of several. */
    record Call(List<Cell> arguments) {
        Example gives(Object... result) {
            return new Example(arguments, value(result), false);
        }

        Example begins(Object... result) {
            return new Example(arguments, value(result), true);
        }

        private static Value value(Object... result) {
            List<Cell> cells = cells(result);
            return cells.size() == 1 ? cells.get(0) : Grid.ofRows(List.of(cells));
        }
    }
}
