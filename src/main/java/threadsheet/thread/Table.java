package threadsheet.thread;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Reads a standard's table from a resource beside the class that owns it. Spaces separate the cells, {@code -} is a blank
 * cell, and a line that starts with {@code #} names the source or the columns.
 */
public final class Table {
    private Table() {}

    public static List<Line> read(Class<?> owner, String resource) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
            List<Line> lines = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                List<String> cells = new ArrayList<>();
                for (String cell : line.strip().split(" ", -1)) {
                    if (!cell.isEmpty()) {
                        cells.add(cell);
                    }
                }
                if (!cells.isEmpty() && !line.startsWith("#")) {
                    lines.add(new Line(cells));
                }
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One row of a table. */
    public record Line(List<String> cells) {
        public String text(int column) {
            return cells.get(column);
        }

        public boolean isBlank(int column) {
            return cells.get(column).equals("-");
        }

        /** The cell as a {@link Fixed} decimal; 0 if it is blank. */
        public long number(int column) {
            return isBlank(column) ? 0 : Fixed.of(Double.parseDouble(cells.get(column)));
        }

        /** The cells from that column on, as {@link #number} gives them. */
        public long[] numbersFrom(int column) {
            long[] numbers = new long[cells.size() - column];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = number(column + i);
            }
            return numbers;
        }
    }
}
