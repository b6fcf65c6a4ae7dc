package threadsheet.workbook;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import threadsheet.functions.Catalogue;
import threadsheet.functions.Cell;
import threadsheet.functions.SheetFunction;
import threadsheet.functions.Value;

/** The catalogue as POI functions, under their plain and their stored names. One instance serves one thread. */
public final class PoiFunctions implements UDFFinder {
    /** Wrapped around a formula, it catches the whole result before POI cuts that down to one cell. */
    private static final String CAPTURE = "THREADSHEET.CAPTURE";

    private final Catalogue catalogue;
    private final PoiValues values = new PoiValues();
    private Value captured = Cell.BLANK;

    public PoiFunctions(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public @Nullable FreeRefFunction findFunction(String name) {
        if (name.equalsIgnoreCase(CAPTURE)) {
            return (arguments, context) -> {
                captured = values.fromPoi(arguments[0]);
                return BlankEval.instance;
            };
        }
        if (name.equalsIgnoreCase(ElementWise.NAME)) {
            return new ElementWise();
        }
        String prefix = SheetFunction.STORED_PREFIX;
        boolean stored = name.regionMatches(true, 0, prefix, 0, prefix.length());
        SheetFunction function =
                catalogue.find(stored ? name.substring(prefix.length()) : name).orElse(null);
        return function == null ? null : (arguments, context) -> call(function, arguments, context);
    }

    /** A formula's whole result, with the reasons for its errors. */
    Value evaluateWhole(WorkbookEvaluator evaluator, String formula, CellReference at) {
        values.forgetReasons();
        evaluator.evaluate(CAPTURE + "(" + formula + ")", at);
        return captured;
    }

    /** A formula's result in an ordinary cell. */
    Cell evaluateOne(WorkbookEvaluator evaluator, String formula, CellReference at) {
        values.forgetReasons();
        return (Cell) values.fromPoi(
                WorkbookEvaluator.dereferenceResult(evaluator.evaluate(formula, at), at.getRow(), at.getCol()));
    }

    private ValueEval call(SheetFunction function, ValueEval[] passed, OperationEvaluationContext context) {
        List<Value> arguments = new ArrayList<>(passed.length);
        for (ValueEval argument : passed) {
            arguments.add(values.fromPoi(argument));
        }
        return values.toPoi(function.call(arguments), context.getRowIndex(), context.getColumnIndex());
    }
}
