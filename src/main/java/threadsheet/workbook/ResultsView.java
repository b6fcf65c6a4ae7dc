package threadsheet.workbook;

import java.util.Objects;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.SheetUtil;
import org.apache.poi.xssf.usermodel.BaseXSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import threadsheet.functions.Cell;

/** A workbook as POI's evaluator sees it: each formula cell is a plain value, calculated when it is first asked for. */
final class ResultsView extends BaseXSSFEvaluationWorkbook {
    private final Calculation calculation;

    ResultsView(XSSFWorkbook workbook, Calculation calculation) {
        super(workbook);
        this.calculation = calculation;
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return _uBook.getSheetIndex(((SheetView) sheet).sheet);
    }

    @Override
    public EvaluationSheet getSheet(int index) {
        return new SheetView(_uBook.getSheetAt(index), calculation);
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        return tokens(Objects.requireNonNull(((CellView) cell).formula));
    }

    Ptg[] tokens(Formula formula) {
        int sheet = _uBook.getSheetIndex(formula.anchor.getSheet());
        return FormulaParser.parse(formula.text(), this, FormulaType.CELL, sheet, formula.anchor.getRowIndex());
    }

    private record SheetView(XSSFSheet sheet, Calculation calculation) implements EvaluationSheet {
        @Override
        public @Nullable EvaluationCell getCell(int row, int column) {
            Formula formula = calculation.formulaAt(sheet, row, column);
            XSSFCell cell = (XSSFCell) SheetUtil.getCell(sheet, row, column);
            return formula == null && cell == null
                    ? null
                    : new CellView(this, row, column, formula, StoredValues.read(cell));
        }

        @Override
        public void clearAllCachedResultValues() {}

        @Override
        public int getLastRowNum() {
            return sheet.getLastRowNum();
        }

        @Override
        public boolean isRowHidden(int row) {
            return sheet.getRow(row) != null && sheet.getRow(row).getZeroHeight();
        }
    }

    private record CellView(
            SheetView view, int row, int column, @Nullable Formula formula, Cell stored) implements EvaluationCell {
        private Cell value() {
            if (formula == null) {
                return stored;
            }
            view.calculation.calculate(formula);
            return formula.value(row, column);
        }

        /** SUBTOTAL leaves out other subtotals, so those must still show as formulas. */
        @Override
        public CellType getCellType() {
            CellType type = getCachedFormulaResultType();
            boolean subtotal = formula != null
                    && formula.result != null
                    && formula.sharedText().contains("SUBTOTAL(");
            return subtotal ? CellType.FORMULA : type;
        }

        @Override
        public CellType getCachedFormulaResultType() {
            Cell value = value();
            if (value instanceof Cell.Numeric) {
                return CellType.NUMERIC;
            }
            if (value instanceof Cell.Text) {
                return CellType.STRING;
            }
            if (value instanceof Cell.Logical) {
                return CellType.BOOLEAN;
            }
            return value instanceof Cell.Failure ? CellType.ERROR : CellType.BLANK;
        }

        @Override
        public double getNumericCellValue() {
            return ((Cell.Numeric) value()).value();
        }

        @Override
        public String getStringCellValue() {
            return value().display();
        }

        @Override
        public boolean getBooleanCellValue() {
            return ((Cell.Logical) value()).value();
        }

        @Override
        public int getErrorCellValue() {
            return PoiValues.code(((Cell.Failure) value()).code());
        }

        @Override
        public boolean isPartOfArrayFormulaGroup() {
            return formula != null && formula.worksOnArrays();
        }

        @Override
        public CellRangeAddress getArrayFormulaRange() {
            return Objects.requireNonNull(formula).range;
        }

        @Override
        public Object getIdentityKey() {
            return formula != null ? formula : this;
        }

        @Override
        public EvaluationSheet getSheet() {
            return view;
        }

        @Override
        public int getRowIndex() {
            return row;
        }

        @Override
        public int getColumnIndex() {
            return column;
        }
    }
}
