package threadsheet.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rectangle of at least one cell. Numbers are held unboxed, since a range can have millions. An index
 * counts cells row by row from 0.
 */
public final class Grid implements Value {
    private final int rows;
    private final int columns;
    private final double[] numbers;
    /** Null where the cell is a number. */
    private final @Nullable Cell[] others;

    Grid(int rows, int columns, double[] numbers, @Nullable Cell[] others) {
        this.rows = rows;
        this.columns = columns;
        this.numbers = numbers;
        this.others = others;
    }

    /** A grid from rows of equal length. */
    public static Grid ofRows(List<? extends List<? extends Cell>> rows) {
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        Builder builder = new Builder(rows.size() * columns);
        for (List<? extends Cell> row : rows) {
            if (row.size() != columns) {
                throw new IllegalArgumentException("The rows of a grid must have the same length");
            }
            for (Cell cell : row) {
                builder.add(cell);
            }
        }
        return builder.build(columns);
    }

    public static Grid ofColumn(List<? extends Cell> cells) {
        Builder builder = new Builder(cells.size());
        for (Cell cell : cells) {
            builder.add(cell);
        }
        return builder.build(1);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int size() {
        return rows * columns;
    }

    public boolean isNumber(int index) {
        return others[index] == null;
    }

    /** The number at an index for which {@link #isNumber} holds. */
    public double number(int index) {
        return numbers[index];
    }

    public Cell cell(int index) {
        Cell other = others[index];
        return other == null ? new Cell.Numeric(numbers[index]) : other;
    }

    public Cell cell(int row, int column) {
        return cell(row * columns + column);
    }

    public List<Cell> row(int row) {
        List<Cell> cells = new ArrayList<>(columns);
        for (int column = 0; column < columns; column++) {
            cells.add(cell(row, column));
        }
        return cells;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid
                && rows == grid.rows
                && columns == grid.columns
                && Arrays.equals(numbers, 0, size(), grid.numbers, 0, size())
                && Arrays.equals(others, 0, size(), grid.others, 0, size());
    }

    @Override
    public int hashCode() {
        return 31 * (31 * rows + columns) + cell(0).hashCode();
    }

    @Override
    public String toString() {
        List<List<Cell>> all = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            all.add(row(row));
        }
        return all.toString();
    }

    /** Collects cells row by row. It grows as needed. */
    public static final class Builder {
        private double[] numbers;
        private @Nullable Cell[] others;
        private int size;

        public Builder(int expectedCells) {
            numbers = new double[expectedCells];
            others = new Cell[expectedCells];
        }

        public void add(double number) {
            makeRoom();
            numbers[size++] = number;
        }

        public void add(Cell cell) {
            if (cell instanceof Cell.Numeric numeric) {
                add(numeric.value());
            } else {
                makeRoom();
                others[size++] = cell;
            }
        }

        public int size() {
            return size;
        }

        /** The cells so far, which must fill whole rows. */
        public Grid build(int columns) {
            if (size == 0 || columns < 1 || size % columns != 0) {
                throw new IllegalArgumentException(size + " cells do not fill rows of " + columns);
            }
            return new Grid(size / columns, columns, numbers, others);
        }

        private void makeRoom() {
            if (size == numbers.length) {
                int capacity = Math.max(16, size + size / 2);
                numbers = Arrays.copyOf(numbers, capacity);
                others = Arrays.copyOf(others, capacity);
            }
        }
    }
}
