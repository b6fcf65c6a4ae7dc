package threadsheet.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import threadsheet.functions.Catalogue;
import threadsheet.functions.Cell;
import threadsheet.functions.Grid;
import threadsheet.functions.Value;

/**
 * Calculates every formula of a workbook once. POI left to itself repeats an array formula for each of its cells, and
 * gives up on all that follows a formula that it cannot evaluate; so it is shown only results, through a
 * {@link ResultsView}.
 */
public final class Calculation {
    /** Room for a chain of a hundred thousand cells that each refer to the next. */
    private static final long STACK_BYTES = 512L << 20;

    /** Results that change by themselves. They keep their stored values, which their dependents were worked from. */
    private static final Pattern VOLATILE = Pattern.compile("\\b(NOW|TODAY|RAND|RANDBETWEEN|THREAD_ABOUT)\\(");

    private final List<Formula> formulas = new ArrayList<>();
    private final Map<XSSFSheet, Map<Long, Formula>> byPlace = new HashMap<>();
    private final PoiFunctions functions;
    private final ResultsView view;
    private final WorkbookEvaluator evaluator;

    private Calculation(XSSFWorkbook workbook, Catalogue catalogue) {
        functions = new PoiFunctions(catalogue);
        workbook.addToolPack(functions);
        view = new ResultsView(workbook, this);
        evaluator = new WorkbookEvaluator(view, null, functions);
        for (Sheet sheet : workbook) {
            Map<Long, Formula> places = new HashMap<>();
            byPlace.put((XSSFSheet) sheet, places);
            for (Row row : sheet) {
                row.forEach(cell -> index((XSSFCell) cell, places));
            }
        }
    }

    /** Calculates, and leaves the workbook as it was. */
    public static Calculation of(XSSFWorkbook workbook, Catalogue catalogue) {
        Calculation calculation = new Calculation(workbook, catalogue);
        try {
            CompletableFuture.runAsync(
                            calculation::calculateAll,
                            task -> new Thread(null, task, "calculation", STACK_BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError tooLarge) {
                throw tooLarge;
            }
            throw e;
        }
        return calculation;
    }

    /** Stores each result in its cells. */
    public void store() {
        for (Formula formula : formulas) {
            if (formula.result != null) {
                formula.forEachCell((row, column) ->
                        StoredValues.writeResult(cell(formula, row, column), formula.value(row, column)));
            }
        }
    }

    /** A line for each formula that POI could not evaluate, or whose result does not fit. */
    public List<String> problems() {
        List<String> lines = new ArrayList<>();
        for (Formula formula : formulas) {
            if (formula.problem != null) {
                lines.add(formula.reference().formatAsString() + " keeps its stored value: " + formula.problem);
            } else if (formula.outgrewRange()) {
                lines.add(formula.reference().formatAsString() + " has outgrown " + formula.range.formatAsString()
                        + ", and only that part is stored. Open and save it in Excel.");
            }
        }
        return lines;
    }

    List<Formula> formulas() {
        return formulas;
    }

    @Nullable
    Formula formulaAt(XSSFSheet sheet, int row, int column) {
        return byPlace.getOrDefault(sheet, Map.of()).get(place(row, column));
    }

    static XSSFCell cell(Formula formula, int row, int column) {
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, formula.anchor.getSheet()), column);
    }

    void calculate(Formula formula) {
        if (formula.started) {
            if (!formula.finished) {
                throw new Circular(formula);
            }
            return;
        }
        formula.started = true;
        try {
            formula.result = evaluate(formula);
        } catch (Circular circle) {
            // Every formula on the circle keeps its stored value.
            formula.problem = "it is part of a circular reference";
            if (!circle.start.equals(formula)) {
                throw circle;
            }
        } catch (NotImplementedFunctionException e) {
            formula.problem = "POI lacks the function " + e.getFunctionName();
        } catch (RuntimeException | StackOverflowError e) {
            formula.problem = String.valueOf(e.getMessage()).lines().findFirst().orElse("POI cannot read it");
        } finally {
            formula.finished = true;
        }
    }

    private void calculateAll() {
        PoiSettings.apply();
        formulas.forEach(this::calculate);
    }

    private @Nullable Value evaluate(Formula formula) {
        String text = formula.text();
        if (VOLATILE.matcher(text).find() && !(StoredValues.read(formula.anchor) instanceof Cell.Blank)) {
            return null;
        }
        if (!formula.worksOnArrays()) {
            return functions.evaluateOne(evaluator, text, formula.reference());
        }
        Value whole = functions.evaluateWhole(
                evaluator, ElementWise.rewrite(text, view.tokens(formula), view), formula.reference());
        if (!formula.isArray && whole instanceof Grid grid && grid.size() > 1) {
            throw new UnsupportedOperationException("POI cannot tell which element of a range it means");
        }
        return whole;
    }

    private void index(XSSFCell cell, Map<Long, Formula> places) {
        if (cell.getCTCell().isSetF() && !places.containsKey(place(cell.getRowIndex(), cell.getColumnIndex()))) {
            Formula formula = new Formula(cell);
            formulas.add(formula);
            formula.forEachCell((row, column) -> places.put(place(row, column), formula));
        }
    }

    /** Spread out, so that neighbours do not share a hash code. */
    private static long place(int row, int column) {
        return row * 16_411L + column;
    }

    private static final class Circular extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Formula start;

        Circular(Formula start) {
            super(null, null, false, false);
            this.start = start;
        }
    }
}
