package threadsheet.workbook;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.jspecify.annotations.Nullable;
import threadsheet.functions.Catalogue;
import threadsheet.functions.Cell;
import threadsheet.functions.Grid;
import threadsheet.functions.SheetFunction;
import threadsheet.functions.Value;
import threadsheet.workbook.formula.PoiValues;

/** The catalogue as POI functions, under their plain and their stored names. */
public final class PoiFunctions implements UDFFinder {
    private final Catalogue catalogue;

    public PoiFunctions(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public @Nullable FreeRefFunction findFunction(String name) {
        String prefix = SheetFunction.STORED_PREFIX;
        boolean stored = name.regionMatches(true, 0, prefix, 0, prefix.length());
        SheetFunction function =
                catalogue.find(stored ? name.substring(prefix.length()) : name).orElse(null);
        return function == null ? null : (arguments, context) -> call(function, arguments, context);
    }

    private static ValueEval call(SheetFunction function, ValueEval[] passed, OperationEvaluationContext context) {
        Value value = function.call(Stream.of(passed).map(PoiValues::fromPoi).toList());
        // A function that gives a table gives one cell for a blank or an error, and POI's INDEX takes only ranges.
        if (value instanceof Cell cell && !(cell instanceof Cell.Failure) && !cell.equals(Cell.EMPTY_TEXT)) {
            return PoiValues.toPoi(cell);
        }
        Grid grid = value instanceof Grid whole ? whole : Grid.ofColumn(List.of((Cell) value));
        ValueEval[] cells = new ValueEval[grid.size()];
        Arrays.setAll(cells, index -> PoiValues.toPoi(grid.cell(index)));
        // Anchored at the calling cell, so that an ordinary cell shows the first element.
        int row = context.getRowIndex();
        int column = context.getColumnIndex();
        return new CacheAreaEval(row, column, row + grid.rows() - 1, column + grid.columns() - 1, cells);
    }
}
