package threadsheet.workbook;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.SheetUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import threadsheet.functions.Cell;
import threadsheet.functions.ErrorCode;
import threadsheet.functions.Grid;
import threadsheet.functions.Value;

/** One formula of a workbook, and the cell or array range that it fills. */
final class Formula {
    final XSSFCell anchor;
    final CellRangeAddress range;
    final boolean isArray;

    /** Null until it is calculated, and where the stored value stands. */
    @Nullable
    Value result;

    /** Why POI cannot evaluate it; null if it can. */
    @Nullable
    String problem;

    boolean started;
    boolean finished;

    Formula(XSSFCell anchor) {
        this.anchor = anchor;
        isArray = anchor.getCTCell().getF().getT() == STCellFormulaType.ARRAY;
        range = isArray
                ? CellRangeAddress.valueOf(anchor.getCTCell().getF().getRef())
                : new CellRangeAddress(
                        anchor.getRowIndex(), anchor.getRowIndex(), anchor.getColumnIndex(), anchor.getColumnIndex());
    }

    /** The text, which for a shared formula POI has to work out. */
    String text() {
        return anchor.getCTCell().getF().getT() == STCellFormulaType.SHARED
                ? anchor.getCellFormula()
                : anchor.getCTCell().getF().getStringValue();
    }

    /** The text as the file has it, which for a shared formula is that of the first in its group. */
    String sharedText() {
        CTCellFormula own = anchor.getCTCell().getF();
        CTCellFormula first =
                own.getT() == STCellFormulaType.SHARED ? anchor.getSheet().getSharedFormula((int) own.getSi()) : own;
        return first == null ? "" : first.getStringValue();
    }

    /** SUMPRODUCT works on arrays in any cell, but POI does so only in an array formula. */
    boolean worksOnArrays() {
        return isArray || sharedText().contains("SUMPRODUCT(");
    }

    CellReference reference(int row, int column) {
        return new CellReference(anchor.getSheet().getSheetName(), row, column, false, false);
    }

    CellReference reference() {
        return reference(range.getFirstRow(), range.getFirstColumn());
    }

    Cell stored(int row, int column) {
        return StoredValues.read((XSSFCell) SheetUtil.getCell(anchor.getSheet(), row, column));
    }

    /** As a spreadsheet fills an array range: a single row or column repeats, and what lies beyond the result is #N/A. */
    Cell value(int row, int column) {
        if (result == null) {
            return stored(row, column);
        }
        Value element = result;
        if (result instanceof Grid grid) {
            int down = grid.rows() == 1 ? 0 : row - range.getFirstRow();
            int across = grid.columns() == 1 ? 0 : column - range.getFirstColumn();
            element = down < grid.rows() && across < grid.columns()
                    ? grid.cell(down, across)
                    : Cell.error(ErrorCode.NA, "The array range is larger than the formula's result.");
        }
        return element instanceof Cell.Blank ? Cell.of(0) : (Cell) element;
    }

    /** Whether this is one of Excel's spills, and its result no longer fits the range that the file gives it. */
    boolean outgrewRange() {
        return anchor.getCTCell().isSetCm()
                && result instanceof Grid grid
                && (grid.rows() > range.getLastRow() - range.getFirstRow() + 1
                        || grid.columns() > range.getLastColumn() - range.getFirstColumn() + 1);
    }

    interface Place {
        void at(int row, int column);
    }

    void forEachCell(Place action) {
        for (int row = range.getFirstRow(); row <= range.getLastRow(); row++) {
            for (int column = range.getFirstColumn(); column <= range.getLastColumn(); column++) {
                action.at(row, column);
            }
        }
    }
}
