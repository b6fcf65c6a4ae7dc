package threadsheet.workbook;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import threadsheet.functions.Cell;
import threadsheet.functions.ErrorCode;
import threadsheet.functions.Grid;
import threadsheet.functions.SheetFunction;
import threadsheet.functions.Value;

/** Converts between our values and POI's. POI's errors have no room for a reason, so those are kept on the side. */
final class PoiValues {
    private final Map<ErrorCode, Cell.Failure> lastFailures = new EnumMap<>(ErrorCode.class);
    private final IdentityHashMap<ValueEval, Value> grids = new IdentityHashMap<>();

    /** Called before each formula. */
    void forgetReasons() {
        lastFailures.clear();
        grids.clear();
    }

    Value fromPoi(ValueEval value) {
        if (!(value instanceof AreaEval area)) {
            return cell(single(value));
        }
        Value own = grids.get(area);
        if (own != null) {
            return own;
        }
        if ((long) area.getHeight() * area.getWidth() > SheetFunction.MAX_RESULT_CELLS) {
            return Cell.error(ErrorCode.VALUE, "A range has over 4,194,304 cells. Use a smaller one.");
        }
        Grid.Builder grid = new Grid.Builder(area.getHeight() * area.getWidth());
        for (int row = 0; row < area.getHeight(); row++) {
            for (int column = 0; column < area.getWidth(); column++) {
                grid.add(cell(area.getRelativeValue(row, column)));
            }
        }
        return grid.build(area.getWidth());
    }

    /** A grid is anchored at the calling cell, so that an ordinary cell shows its first element. */
    ValueEval toPoi(Value value, int row, int column) {
        // A function that gives a table gives one cell for a blank or an error, and POI's INDEX takes only ranges.
        if (value instanceof Cell cell && !(cell instanceof Cell.Failure) && !cell.equals(Cell.EMPTY_TEXT)) {
            return eval(cell);
        }
        Grid grid = value instanceof Grid whole ? whole : Grid.ofColumn(List.of((Cell) value));
        ValueEval[] cells = new ValueEval[grid.size()];
        Arrays.setAll(cells, index -> eval(grid.cell(index)));
        ValueEval area = new CacheAreaEval(row, column, row + grid.rows() - 1, column + grid.columns() - 1, cells);
        // Only the latest can be a formula's own result.
        grids.clear();
        grids.put(area, value);
        return area;
    }

    /** What a reference refers to, or a range's first element. */
    static ValueEval single(ValueEval value) {
        if (value instanceof AreaEval area) {
            return area.getRelativeValue(0, 0);
        }
        return value instanceof RefEval reference ? reference.getInnerValueEval(reference.getFirstSheetIndex()) : value;
    }

    static byte code(ErrorCode error) {
        return FormulaError.forString(error.text()).getCode();
    }

    private Cell cell(ValueEval value) {
        if (value instanceof NumberEval number) {
            return Cell.of(number.getNumberValue());
        }
        if (value instanceof StringEval text) {
            return Cell.of(text.getStringValue());
        }
        if (value instanceof BoolEval logical) {
            return Cell.of(logical.getBooleanValue());
        }
        if (!(value instanceof ErrorEval error)) {
            return Cell.BLANK;
        }
        ErrorCode code = ErrorCode.ofText(error.getErrorString())
                .orElseThrow(
                        () -> new UnsupportedOperationException("it is circular, or uses something that POI lacks"));
        Cell.Failure known = lastFailures.get(code);
        return known != null ? known : Cell.error(code, "Part of the formula, or a cell that it uses, is this error.");
    }

    private ValueEval eval(Cell cell) {
        if (cell instanceof Cell.Numeric number) {
            return new NumberEval(number.value());
        }
        if (cell instanceof Cell.Text text) {
            return new StringEval(text.value());
        }
        if (cell instanceof Cell.Logical logical) {
            return BoolEval.valueOf(logical.value());
        }
        if (cell instanceof Cell.Failure failure) {
            lastFailures.put(failure.code(), failure);
            return ErrorEval.valueOf(code(failure.code()));
        }
        return BlankEval.instance;
    }
}
