package threadsheet.functions;

import static threadsheet.functions.Parameters.CALLOUT;
import static threadsheet.functions.Parameters.CLASS;
import static threadsheet.functions.Parameters.EDITION;
import static threadsheet.functions.Parameters.FEATURE;
import static threadsheet.functions.Parameters.MEASURED;
import static threadsheet.functions.Parameters.PITCH_DIAMETER;
import static threadsheet.functions.Parameters.READING;
import static threadsheet.functions.Parameters.UNIT;
import static threadsheet.functions.Parameters.WIRE;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import threadsheet.shop.Gages;
import threadsheet.shop.Readings;
import threadsheet.shop.Wires;
import threadsheet.thread.Diameter;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Unit;

/** The functions for measuring a thread: wires, gages and readings. */
final class InspectionFunctions {
    private InspectionFunctions() {}

    static List<SheetFunction> all() {
        return List.of(
                Declaration.of(
                                "THREAD_BEST_WIRE",
                                "The best wire size for measuring the pitch diameter, not rounded.",
                                List.of(CALLOUT, UNIT),
                                Example.of("1/4-20").begins(0.02886))
                        .value(a -> withWires(a, (wires, own) -> wires.best())),
                Declaration.of(
                                "THREAD_OVER_WIRES",
                                "The reading over three wires at a pitch diameter, not rounded.",
                                List.of(CALLOUT, PITCH_DIAMETER, WIRE, UNIT),
                                Example.of("1/4-20", 0.2175, 0.02887).begins(0.2608))
                        .value(a -> withWires(
                                a, (wires, own) -> wires.reading(a.length(PITCH_DIAMETER, own), wire(a, wires, own)))),
                Declaration.of(
                                "THREAD_PD_FROM_WIRES",
                                "The pitch diameter from a reading over three wires, not rounded.",
                                List.of(CALLOUT, READING, WIRE, UNIT),
                                Example.of("1/4-20", 0.2608, 0.02887).begins(0.21749))
                        .value(a -> withWires(
                                a, (wires, own) -> wires.pitchDiameter(a.length(READING, own), wire(a, wires, own)))),
                Declaration.of(
                                "THREAD_GAGES",
                                "One row of class X pitch diameters: GO max and min, NOT GO max and min. Unified only.",
                                List.of(CALLOUT, CLASS, UNIT, EDITION),
                                Example.of("1/4-20 UNC-2B").gives(0.2178, 0.2175, 0.2224, 0.2221))
                        .row(
                                4,
                                a -> Results.row(
                                        Gages.of(a.thread(), a.edition()).inOrder(), a.unit(Unit.INCH))),
                Declaration.of(
                                "THREAD_INSPECT",
                                "PASS, OVER or UNDER for a measured diameter. A value on a limit passes.",
                                List.of(CALLOUT, FEATURE, MEASURED, CLASS, UNIT, EDITION),
                                Example.of("1/4-20 UNC-2A", "pitch", 0.2165).gives("OVER"))
                        .value(InspectionFunctions::inspect));
    }

    private static Cell withWires(Arguments arguments, ToDoubleBiFunction<Wires, Unit> length) {
        ScrewThread thread = arguments.thread();
        Unit own = thread.unit();
        return Results.unrounded(length.applyAsDouble(Wires.of(thread), own), own, arguments.unit(own));
    }

    private static double wire(Arguments arguments, Wires wires, Unit own) {
        return arguments.has(WIRE) ? arguments.length(WIRE, own) : wires.best();
    }

    private static Cell inspect(Arguments arguments) {
        ScrewThread thread = arguments.thread();
        Readings.Verdict verdict = Readings.inspect(
                thread.limits(arguments.edition()),
                arguments.keyword(FEATURE, Diameter.class),
                arguments.number(MEASURED),
                arguments.unit(thread.unit()));
        return Cell.of(verdict.name());
    }
}
