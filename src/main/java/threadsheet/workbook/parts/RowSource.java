package threadsheet.workbook.parts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A text file or one sheet, which can be read from the top any number of times. */
interface RowSource {
    /** Enough rows to find the layout in. */
    int SAMPLE_ROWS = 500;

    @FunctionalInterface
    interface Visitor {
        /** Returns whether to go on. */
        boolean visit(ListRow row) throws IOException;
    }

    static RowSource of(List<ListRow> rows) {
        return visitor -> {
            for (ListRow row : rows) {
                if (!visitor.visit(row)) {
                    return;
                }
            }
        };
    }

    /** Visits the rows in order. Empty ones may be left out. */
    void read(Visitor visitor) throws IOException;

    /** The first rows that hold something. */
    default List<ListRow> sample() throws IOException {
        List<ListRow> rows = new ArrayList<>();
        read(row -> row.width() == 0 || (rows.add(row) && rows.size() < SAMPLE_ROWS));
        return rows;
    }
}
