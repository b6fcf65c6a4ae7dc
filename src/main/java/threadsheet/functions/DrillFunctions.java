package threadsheet.functions;

import static threadsheet.functions.Parameters.CALLOUT;
import static threadsheet.functions.Parameters.DRILL;
import static threadsheet.functions.Parameters.DRILLS;
import static threadsheet.functions.Parameters.DRILL_UNIT;
import static threadsheet.functions.Parameters.HOLE;
import static threadsheet.functions.Parameters.PERCENT;
import static threadsheet.functions.Parameters.TAP;
import static threadsheet.functions.Parameters.UNIT;

import java.util.List;
import threadsheet.shop.Drill;
import threadsheet.shop.DrillNames;
import threadsheet.shop.DrillSet;
import threadsheet.shop.Tap;
import threadsheet.shop.TapDrills;
import threadsheet.thread.Edition;
import threadsheet.thread.Fixed;
import threadsheet.thread.Geometry;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Unit;

/** The functions for tap drills. */
final class DrillFunctions {
    private static final Example.Call QUARTER = Example.of("1/4-20");

    private DrillFunctions() {}

    static List<SheetFunction> all() {
        return List.of(
                Declaration.of(
                                "THREAD_TAP_DRILL",
                                "The tap drill's name. With no percent, a cutting tap gets the usual drill for the minor diameter.",
                                List.of(CALLOUT, PERCENT, TAP, DRILLS),
                                QUARTER.gives("#7"))
                        .value(DrillFunctions::tapDrill),
                Declaration.of(
                                "THREAD_TAP_DRILLS",
                                "Every drill inside the minor diameter limits: name, diameter and percent of thread.",
                                List.of(CALLOUT, DRILLS, UNIT),
                                QUARTER.begins("#9", 0.196, 83.1))
                        .table(DrillFunctions::tapDrills),
                Declaration.of(
                                "THREAD_TAP_HOLE",
                                "The hole that leaves a percent of thread, not rounded.",
                                List.of(CALLOUT, PERCENT, TAP, UNIT),
                                Example.of("1/4-20", 75).gives(0.2012875))
                        .value(DrillFunctions::tapHole),
                Declaration.of(
                                "THREAD_PERCENT",
                                "The percent of thread that a hole leaves, from 0 to 100, not rounded.",
                                List.of(CALLOUT, HOLE, TAP, UNIT),
                                Example.of("1/4-20", 0.201).begins(75.4))
                        .value(DrillFunctions::percentOfThread),
                Declaration.of(
                                "THREAD_DRILL_SIZE",
                                "The diameter of a drill, from its name.",
                                List.of(DRILL, DRILL_UNIT),
                                Example.of("#7").gives(0.201))
                        .value(DrillFunctions::drillSize));
    }

    private static Cell tapDrill(Arguments arguments) {
        ScrewThread thread = arguments.thread();
        Tap tap = arguments.keyword(TAP, Tap.CUT);
        boolean usual = tap == Tap.CUT && !arguments.has(PERCENT);
        DrillSet set = arguments.keyword(DRILLS, usual ? TapDrills.usualSet(thread) : DrillSet.of(thread.unit()));
        return Cell.of(
                usual
                        ? TapDrills.usual(thread, set, Edition.OF_2003).name()
                        : TapDrills.forPercent(thread, tap, percent(arguments, tap), set)
                                .name());
    }

    private static List<List<Cell>> tapDrills(Arguments arguments) {
        ScrewThread thread = arguments.thread();

        Unit unit = arguments.unit(thread.unit());
        return TapDrills.insideBand(thread, arguments.keyword(DRILLS, DrillSet.of(thread.unit()))).stream()
                .map(drill -> List.of(
                        Cell.of(drill.name()),
                        Results.unrounded(drill.diameterIn(unit)),
                        Results.orError(() -> Cell.of(
                                Tap.CUT.uncheckedPercent(Tap.geometry(thread), drill.diameterIn(thread.unit()))))))
                .toList();
    }

    private static Cell tapHole(Arguments arguments) {
        Geometry thread = Tap.geometry(arguments.thread());
        Tap tap = arguments.keyword(TAP, Tap.CUT);
        return Results.unrounded(
                tap.hole(thread, percent(arguments, tap)), thread.unit(), arguments.unit(thread.unit()));
    }

    private static Cell percentOfThread(Arguments arguments) {
        Geometry thread = Tap.geometry(arguments.thread());
        Unit unit = arguments.unit(thread.unit());
        boolean named = arguments.cell(HOLE) instanceof Cell.Text && !Coercion.isDecimal(arguments.text(HOLE));
        double hole = named
                ? DrillNames.parse(arguments.text(HOLE)).diameterIn(thread.unit())
                : unit.convert(arguments.number(HOLE), thread.unit());
        // Eight places drop the noise that dividing by a small pitch has magnified.
        return Cell.of(Fixed.toDouble(Fixed.of(arguments.keyword(TAP, Tap.CUT).percent(thread, hole))));
    }

    private static Cell drillSize(Arguments arguments) {
        Drill drill = DrillNames.parse(arguments.text(DRILL));
        return Results.unrounded(drill.diameterIn(arguments.unit(DRILL_UNIT, drill.unit())));
    }

    /** A cell that shows 75% holds 0.75. */
    private static double percent(Arguments arguments, Tap tap) {
        if (!arguments.has(PERCENT)) {
            return tap.usualPercent();
        }
        String text = arguments.cell(PERCENT) instanceof Cell.Text ? arguments.text(PERCENT) : "";
        String beforeSign =
                text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : "";
        if (!beforeSign.isEmpty() && Coercion.isDecimal(beforeSign)) {
            return Coercion.number(beforeSign);
        }
        double percent = arguments.number(PERCENT);
        return percent <= 1 + 1e-12 ? 100 * percent : percent;
    }
}
