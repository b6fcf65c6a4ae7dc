package threadsheet.workbook.formula;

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

/** Converts between our values and POI's, whose errors have no room for a reason. */
public final class PoiValues {
    private PoiValues() {}

    public static Value fromPoi(ValueEval value) {
        if (!(value instanceof AreaEval area)) {
            return cell(value instanceof RefEval one ? one.getInnerValueEval(one.getFirstSheetIndex()) : value);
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

    public static ValueEval toPoi(Cell cell) {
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
            return ErrorEval.valueOf(
                    FormulaError.forString(failure.code().text()).getCode());
        }
        return BlankEval.instance;
    }

    private static Cell cell(ValueEval value) {
        if (value instanceof NumberEval number) {
            return Conversions.finite(number.getNumberValue());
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
        return Interpreter.error(ErrorCode.ofText(error.getErrorString())
                .orElseThrow(
                        () -> new UnsupportedOperationException("it is circular, or uses something that POI lacks")));
    }
}
