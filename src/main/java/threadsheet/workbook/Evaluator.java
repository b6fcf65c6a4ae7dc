package threadsheet.workbook;

import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import threadsheet.functions.Catalogue;
import threadsheet.functions.Cell;
import threadsheet.functions.ErrorCode;
import threadsheet.functions.Grid;
import threadsheet.functions.Value;

/** Evaluates formulas on an empty sheet, as array formulas. Use one instance on the thread that made it. */
public final class Evaluator {
    /** Out of the way of any reference that a formula is likely to hold. */
    private static final CellReference HERE = new CellReference("Sheet1!GA1");

    private final PoiFunctions functions;
    private final HSSFEvaluationWorkbook book;
    private final WorkbookEvaluator evaluator;

    public Evaluator(Catalogue catalogue) {
        PoiSettings.apply();
        functions = new PoiFunctions(catalogue);
        // The old file format starts in a fraction of the time, and nothing is saved.
        HSSFWorkbook workbook = new HSSFWorkbook();
        workbook.addToolPack(functions);
        workbook.createSheet(HERE.getSheetName())
                .setArrayFormula("0", new CellRangeAddress(HERE.getRow(), HERE.getRow(), HERE.getCol(), HERE.getCol()));
        book = HSSFEvaluationWorkbook.create(workbook);
        evaluator = new WorkbookEvaluator(book, null, functions);
    }

    /** The leading equals sign is optional. A formula that cannot be read gives an error value. */
    public Value evaluate(String typed) {
        String formula = typed.strip().replaceFirst("^=", "");
        try {
            // Alone first, so that a stray bracket cannot pair with those of the capture.
            Ptg[] tokens = FormulaParser.parse(formula, book, FormulaType.CELL, 0);
            Value whole = functions.evaluateWhole(evaluator, ElementWise.rewrite(formula, tokens, book), HERE);
            Value value = whole instanceof Grid grid && grid.size() == 1 ? grid.cell(0) : whole;
            return value instanceof Cell.Blank ? Cell.of(0) : value;
        } catch (NotImplementedFunctionException e) {
            return Catalogue.unknown(e.getFunctionName());
        } catch (RuntimeException | StackOverflowError e) {
            String cause = String.valueOf(e.getMessage());
            boolean unknownName = cause.startsWith("Specified named range");
            return Cell.error(
                    unknownName ? ErrorCode.NAME : ErrorCode.VALUE,
                    "Cannot read the formula. Put text in double quotes and commas between arguments, as in"
                            + " UN_PD_MAX(0.25,20,\"2A\"). (" + cause.substring(0, Math.min(cause.length(), 160))
                            + ")");
        }
    }
}
