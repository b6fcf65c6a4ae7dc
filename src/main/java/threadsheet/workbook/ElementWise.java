package threadsheet.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.FormulaRenderer;
import org.apache.poi.ss.formula.FormulaRenderingWorkbook;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.util.LittleEndianOutput;
import org.jspecify.annotations.Nullable;

/**
 * In an array formula, ROUND, IFERROR, the ampersand and their like work on each element of a range. POI gives them one
 * element only, and so repeats one plausible number down the range. This rewrites them into a function that does each.
 */
final class ElementWise implements FreeRefFunction {
    static final String NAME = "THREADSHEET.EACH";

    private static final String JOIN = "&";
    private static final Set<String> ON_ERROR = Set.of("IFERROR", "IFNA");

    /** POI evaluates these in ways of their own. */
    private static final Set<String> LEFT_ALONE = Set.of("IF", "CHOOSE", "INDIRECT", "OFFSET");

    /** The array formula, rewritten where it needs it. */
    static String rewrite(String formula, Ptg[] tokens, FormulaRenderingWorkbook book) {
        boolean changed = false;
        for (int i = 0; i < tokens.length; i++) {
            if (tokens[i] instanceof OperationPtg operation && mayNeedIt(operation, formula)) {

                tokens[i] = new Rewritten(operation);
                changed = true;
            }
        }
        return changed ? FormulaRenderer.toFormulaString(book, tokens) : formula;
    }

    private static boolean mayNeedIt(OperationPtg operation, String formula) {
        if (!(operation instanceof AbstractFunctionPtg function)) {
            return operation instanceof ConcatPtg;
        }
        if (function.isExternalFunction()) {
            return ON_ERROR.stream().anyMatch(formula.toUpperCase(Locale.ROOT)::contains);
        }
        return !LEFT_ALONE.contains(function.getName())
                && IntStream.range(0, function.getNumberOfOperands())
                        .anyMatch(i -> function.getParameterClass(i) == Ptg.CLASS_VALUE);
    }

    /** The first argument names the function, and the rest are its own. */
    @Override
    public ValueEval evaluate(ValueEval[] passed, OperationEvaluationContext context) {
        String name = ((StringEval) passed[0]).getStringValue();
        ValueEval[] arguments = Arrays.copyOfRange(passed, 1, passed.length);
        FunctionMetadata builtIn = FunctionMetadataRegistry.getFunctionByName(name);
        Map<Integer, AreaEval> ranges = new HashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            byte[] classes = builtIn == null ? new byte[] {Ptg.CLASS_VALUE} : builtIn.getParameterClassCodes();
            if (arguments[i] instanceof AreaEval area && classes[Math.min(i, classes.length - 1)] == Ptg.CLASS_VALUE) {
                ranges.put(i, area);
            }
        }
        if (ranges.isEmpty()) {
            return apply(name, builtIn, arguments, context);
        }
        int rows = ranges.values().stream().mapToInt(AreaEval::getHeight).max().orElseThrow();
        int columns =
                ranges.values().stream().mapToInt(AreaEval::getWidth).max().orElseThrow();
        ValueEval[] results = new ValueEval[Math.multiplyExact(rows, columns)];
        for (int index = 0; index < results.length; index++) {
            for (Map.Entry<Integer, AreaEval> range : ranges.entrySet()) {
                arguments[range.getKey()] = element(range.getValue(), index / columns, index % columns);
            }
            results[index] = PoiValues.single(apply(name, builtIn, arguments.clone(), context));
        }
        int top = context.getRowIndex();
        int left = context.getColumnIndex();
        return new CacheAreaEval(top, left, top + rows - 1, left + columns - 1, results);
    }

    private static ValueEval element(AreaEval area, int row, int column) {
        int down = area.getHeight() == 1 ? 0 : row;
        int across = area.getWidth() == 1 ? 0 : column;
        return down < area.getHeight() && across < area.getWidth() ? area.getRelativeValue(down, across) : ErrorEval.NA;
    }

    private static ValueEval apply(
            String name,
            @Nullable FunctionMetadata builtIn,
            ValueEval[] arguments,
            OperationEvaluationContext context) {
        if (ON_ERROR.contains(name)) {
            return AnalysisToolPak.instance.findFunction(name).evaluate(arguments, context);
        }
        var function = builtIn == null ? ConcatEval.instance : FunctionEval.getBasicFunction(builtIn.getIndex());
        return function.evaluate(arguments, context.getRowIndex(), context.getColumnIndex());
    }

    /** A token that is only ever turned back into text. */
    private static final class Rewritten extends OperationPtg {
        private final OperationPtg original;

        Rewritten(OperationPtg original) {
            this.original = original;
        }

        @Override
        public String toFormulaString(String[] operands) {
            List<String> arguments = new ArrayList<>(List.of(operands));
            String name = original instanceof AbstractFunctionPtg function ? function.getName() : JOIN;
            if (original instanceof AbstractFunctionPtg function && function.isExternalFunction()) {
                name = arguments.remove(0).toUpperCase(Locale.ROOT).replace("_XLFN.", "");
                if (!ON_ERROR.contains(name)) {
                    return original.toFormulaString(operands);
                }
            }
            return NAME + "(\"" + name + "\"," + String.join(",", arguments) + ")";
        }

        @Override
        public String toFormulaString() {
            return original.toFormulaString();
        }

        @Override
        public int getNumberOfOperands() {
            return original.getNumberOfOperands();
        }

        @Override
        public boolean isBaseToken() {
            return true;
        }

        @Override
        public int getSize() {
            return original.getSize();
        }

        @Override
        public byte getSid() {
            return original.getSid();
        }

        @Override
        public void write(LittleEndianOutput out) {
            original.write(out);
        }

        @Override
        public Rewritten copy() {
            return this;
        }
    }
}
