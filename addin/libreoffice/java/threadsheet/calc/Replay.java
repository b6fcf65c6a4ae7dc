package threadsheet.calc;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.container.XNamed;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.uno.Exception;
import com.sun.star.util.XCloseable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import threadsheet.calc.Menu.Declined;

/**
 * Finds the calls that a cell's formula makes. Calc calculates the formula again in a hidden workbook, which has copies
 * of the values and names that it needs, while the bridge logs the calls. So nesting, names and branches need no parser
 * here, and the user's workbook is only read.
 */
final class Replay {
    private Replay() {}

    static List<Call> calls(Office office, Workbook workbook, Area cell, Inputs inputs) throws Exception, Declined {
        Area whole = cell.withArrayFormula();
        String formula = whole.firstCell().getFormula();
        // A link that the user has not allowed in the workbook must not be followed from the hidden one.
        if (inputs.hasLink()) {
            throw new Declined(
                    "This formula reads another file. Put what it reads into a cell, and refer to that cell.");
        }
        Workbook hidden = new Workbook(office.hiddenWorkbook());
        try {
            hidden.as(XCalculatable.class).enableAutomaticCalculation(false);
            copyInputs(workbook, inputs, hidden);
            Area copy = whole.on(hidden.sheet(whole.address().Sheet));
            List<Call> calls = new ArrayList<>();
            if (formula.startsWith("{")) {
                copy.as(XArrayFormulaRange.class).setArrayFormula(formula.substring(1, formula.length() - 1));
            } else {
                copy.firstCell().setFormula(formula);
            }
            Bridge.LOG.set(calls);
            hidden.as(XCalculatable.class).calculateAll();
            Area again = cell.on(copy.sheet());
            if (!cell.holdsAbout(again.value())) {
                throw new Declined(cell.name() + " shows \"" + cell.shown() + "\", but calculated again it gives \""
                        + again.shown() + "\". Choose Data > Calculate > Recalculate Hard. If the two still differ,"
                        + " THREAD_WHY gives the reason for any one call.");
            }
            return calls.stream().distinct().toList();
        } finally {
            Bridge.LOG.remove();
            hidden.as(XCloseable.class).close(true);
        }
    }

    private static void copyInputs(Workbook from, Inputs inputs, Workbook to) throws Exception {
        List<Area> sheets = from.usedAreas();
        while (to.sheets().getElementNames().length > 1) {
            to.sheets().removeByName(to.sheets().getElementNames()[1]);
        }
        queryInterface(XNamed.class, to.sheet(0)).setName(sheets.get(0).sheetName());
        for (int index = 1; index < sheets.size(); index++) {
            to.sheets().insertNewByName(sheets.get(index).sheetName(), (short) index);
        }
        List<Area> areas = inputs.areas();
        if (inputs.mayBeAnyCell()) {
            areas = new ArrayList<>();
            for (Area used : sheets) {
                areas.addAll(used.holding(Area.ANY_CONTENT));
            }
        }
        for (Area area : areas) {
            copyValues(area, area.on(to.sheet(area.address().Sheet)));
        }
        copyNames(from, to);
    }

    /** Errors go in one by one: Calc 7.4 crashes when setDataArray puts one into a column that was never used. */
    private static void copyValues(Area from, Area to) throws Exception {
        Object[][] values = from.values();
        Map<Area, String> errors = new HashMap<>();
        for (int row = 0; row < from.rows(); row++) {
            for (int column = 0; column < from.columns(); column++) {
                if (!(values[row][column] instanceof Double || values[row][column] instanceof String)) {
                    values[row][column] = "";
                    errors.put(
                            to.at(row, column, 1, 1), from.at(row, column, 1, 1).errorFormula());
                }
            }
        }
        to.as(XCellRangeData.class).setDataArray(values);
        for (Map.Entry<Area, String> error : errors.entrySet()) {
            error.getKey().firstCell().setFormula(error.getValue());
        }
    }

    /** All names are made before any is defined, since one may use another that comes later. */
    private static void copyNames(Workbook from, Workbook to) throws Exception {
        Map<XNamedRange, String> definitions = new LinkedHashMap<>();
        for (int sheet = Workbook.ALL_SHEETS; sheet < from.sheets().getElementNames().length; sheet++) {
            XNamedRanges originals = from.names(sheet);
            XNamedRanges copies = to.names(sheet);
            for (String name : originals.getElementNames()) {
                XNamedRange original = queryInterface(XNamedRange.class, originals.getByName(name));
                try {
                    copies.addNewByName(name, "0", original.getReferencePosition(), 0);
                } catch (com.sun.star.uno.RuntimeException refused) {
                    // An .xlsx brings names that Calc does not let us make, such as that of its print titles.
                    continue;
                }
                definitions.put(
                        queryInterface(XNamedRange.class, copies.getByName(name)),
                        Inputs.isLink(original.getContent()) ? "NA()" : original.getContent());
            }
        }
        definitions.forEach(XNamedRange::setContent);
    }
}
