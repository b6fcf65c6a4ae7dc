package threadsheet.calc;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XComponent;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextRange;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.apache.poi.ss.util.CellRangeAddress;

/** A workbook that is open in Calc. Places are on its first sheet. */
public final class Document implements AutoCloseable {
    private final XComponent component;
    private final XCellRange sheet;

    Document(XComponent component) throws Exception {
        this.component = component;
        XIndexAccess sheets = queryInterface(
                XIndexAccess.class,
                queryInterface(XSpreadsheetDocument.class, component).getSheets());
        sheet = queryInterface(XCellRange.class, sheets.getByIndex(0));
    }

    /** The workbook, through one of its interfaces. */
    <T> T as(Class<T> type) {
        return queryInterface(type, component);
    }

    <T> T sheet(Class<T> type) {
        return queryInterface(type, sheet);
    }

    <T> T cells(String place, Class<T> type) {
        return queryInterface(type, sheet.getCellRangeByName(place));
    }

    /** What the cells show: commas between cells, semicolons between rows. */
    public String shown(String place) throws Exception {
        CellRangeAddress range = CellRangeAddress.valueOf(place);
        StringJoiner rows = new StringJoiner(";");
        for (int row = range.getFirstRow(); row <= range.getLastRow(); row++) {
            StringJoiner cells = new StringJoiner(",");
            for (int column = range.getFirstColumn(); column <= range.getLastColumn(); column++) {
                cells.add(queryInterface(XTextRange.class, sheet.getCellByPosition(column, row))
                        .getString()
                        .strip());
            }
            rows.add(cells.toString());
        }
        return rows.toString();
    }

    /** Enters a text as a user would type it. */
    public void type(String place, String text) throws Exception {
        XCell cell = sheet.getCellRangeByName(place).getCellByPosition(0, 0);
        queryInterface(XPropertySet.class, cell).setPropertyValue("FormulaLocal", text);
    }

    public void setValues(String place, Object[][] values) {
        queryInterface(XCellRangeData.class, sheet.getCellRangeByName(place)).setDataArray(values);
    }

    public Object[][] values(String place) {
        return queryInterface(XCellRangeData.class, sheet.getCellRangeByName(place))
                .getDataArray();
    }

    /** Puts a formula into the first cell and fills it down. Setting each cell takes time with the square of their number. */
    public void fillDown(String place, String formula) throws Exception {
        XCellRange range = sheet.getCellRangeByName(place);
        range.getCellByPosition(0, 0).setFormula(formula);
        queryInterface(XCellSeries.class, range).fillAuto(FillDirection.TO_BOTTOM, 1);
    }

    public void setArrayFormula(String place, String formula) {
        queryInterface(XArrayFormulaRange.class, sheet.getCellRangeByName(place))
                .setArrayFormula(formula);
    }

    public void calculateOnlyWhenAsked() {
        queryInterface(XCalculatable.class, component).enableAutomaticCalculation(false);
    }

    public void recalculate() {
        queryInterface(XCalculatable.class, component).calculateAll();
    }

    public void saveAsXlsx(Path file) throws Exception {
        PropertyValue filter = new PropertyValue();
        filter.Name = "FilterName";
        filter.Value = "Calc MS Excel 2007 XML";
        queryInterface(XStorable.class, component).storeToURL(file.toUri().toString(), new PropertyValue[] {filter});
    }

    @Override
    public void close() {
        component.dispose();
    }
}
