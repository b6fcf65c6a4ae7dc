package threadsheet.functions;

import java.math.BigDecimal;

/** What one cell holds. */
public sealed interface Cell extends Value {
    /** An empty cell or an omitted argument. */
    Cell BLANK = new Blank();

    /** The result that shows as nothing; a blank result would show as 0. */
    Cell EMPTY_TEXT = new Text("");

    static Cell of(double number) {
        return new Numeric(number);
    }

    static Cell of(String text) {
        return new Text(text);
    }

    static Cell of(boolean truth) {
        return new Logical(truth);
    }

    static Cell error(ErrorCode code, String reason) {
        return new Failure(code, reason);
    }

    /** The cell as plain text: a number as a plain decimal, an error as its code. */
    String display();

    record Numeric(double value) implements Cell {
        @Override
        public String display() {
            return Double.isFinite(value)
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : Double.toString(value);
        }
    }

    record Text(String value) implements Cell {
        @Override
        public String display() {
            return value;
        }
    }

    record Logical(boolean value) implements Cell {
        @Override
        public String display() {
            return value ? "TRUE" : "FALSE";
        }
    }

    record Blank() implements Cell {
        @Override
        public String display() {
            return "";
        }
    }

    /** A cell error, with a reason that names the cause and the cure. */
    record Failure(ErrorCode code, String reason) implements Cell {
        /** The reason of an error that came from a cell, where there is no room for one. */
        public static final String PASSED_ON = "An argument is an error already. Correct the cell that it comes from.";

        @Override
        public String display() {
            return code.text();
        }
    }
}
