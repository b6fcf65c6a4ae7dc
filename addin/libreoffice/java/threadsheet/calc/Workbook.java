package threadsheet.calc;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.document.XActionLockable;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetCellRangeContainer;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheets;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.uno.Exception;
import java.util.ArrayList;
import java.util.List;
import threadsheet.calc.Menu.Declined;

/** A workbook that is open in Calc. */
record Workbook(XModel model) {
    /** The sheet number that Calc gives a name of the whole workbook. */
    static final int ALL_SHEETS = -1;

    interface Change {
        void make() throws Exception;
    }

    <T> T as(Class<T> type) {
        return queryInterface(type, model);
    }

    XSpreadsheets sheets() {
        return as(XSpreadsheetDocument.class).getSheets();
    }

    XSpreadsheet sheet(int index) throws Exception {
        return queryInterface(
                XSpreadsheet.class, queryInterface(XIndexAccess.class, sheets()).getByIndex(index));
    }

    /** For each sheet, the area from A1 to the last row and column in use. */
    List<Area> usedAreas() throws Exception {
        List<Area> areas = new ArrayList<>();
        int count = sheets().getElementNames().length;
        for (int index = 0; index < count; index++) {
            areas.add(Area.usedOn(sheet(index)));
        }
        return areas;
    }

    /** The names that are defined for one sheet alone, or for {@link #ALL_SHEETS}. */
    XNamedRanges names(int sheet) throws Exception {
        Object owner = sheet == ALL_SHEETS ? model : sheet(sheet);
        return queryInterface(
                XNamedRanges.class, queryInterface(XPropertySet.class, owner).getPropertyValue("NamedRanges"));
    }

    /** The selected areas; none if a chart or a drawing is selected. */
    List<Area> selection() throws Exception {
        Object selected = model.getCurrentSelection();
        XSheetCellRanges several = queryInterface(XSheetCellRanges.class, selected);
        if (several == null) {
            XCellRangeAddressable one = queryInterface(XCellRangeAddressable.class, selected);
            return one == null ? List.of() : List.of(Area.of(sheet(one.getRangeAddress().Sheet), one));
        }
        List<Area> areas = new ArrayList<>();
        for (CellRangeAddress address : several.getRangeAddresses()) {
            areas.add(Area.of(sheet(address.Sheet), address));
        }
        return areas;
    }

    /** Many areas as one object, which Calc changes in one step. */
    <T> T together(List<Area> areas, Class<T> type) throws Exception {
        Object ranges = as(XMultiServiceFactory.class).createInstance("com.sun.star.sheet.SheetCellRanges");
        CellRangeAddress[] addresses = new CellRangeAddress[areas.size()];
        for (int i = 0; i < addresses.length; i++) {
            addresses[i] = areas.get(i).address();
        }
        queryInterface(XSheetCellRangeContainer.class, ranges).addRangeAddresses(addresses, false);
        return queryInterface(type, ranges);
    }

    void requireEditable(Area area) throws Declined {
        if (as(XStorable.class).isReadonly()) {
            throw new Declined("The workbook is read-only. Save a copy, and try again there.");
        }
        if (area.isSheetProtected()) {
            throw new Declined("The sheet " + area.sheetName()
                    + " is protected. Switch off Tools > Protect Sheet there, and try again.");
        }
    }

    /** Makes a change that one Undo takes back. */
    void change(String title, Change change) throws Exception {
        XUndoManager undo = as(XUndoManagerSupplier.class).getUndoManager();
        undo.enterUndoContext(title);
        as(XActionLockable.class).addActionLock();
        try {
            change.make();
        } finally {
            as(XActionLockable.class).removeActionLock();
            undo.leaveUndoContext();
        }
    }
}
