package threadsheet.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import threadsheet.callout.Callout;
import threadsheet.family.NamedValue;
import threadsheet.family.Offers;
import threadsheet.shop.DrillSet;
import threadsheet.shop.Explanation;
import threadsheet.shop.Gages;
import threadsheet.shop.Tap;
import threadsheet.shop.TapDrills;
import threadsheet.shop.Wires;
import threadsheet.thread.Diameter;
import threadsheet.thread.Edition;
import threadsheet.thread.Fixed;
import threadsheet.thread.Geometry;
import threadsheet.thread.Limit;
import threadsheet.thread.Limits;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Side;
import threadsheet.thread.Unit;
import threadsheet.thread.Working;

/** Lays a thread's figures out for a terminal. What the standards do not give for it is left out. */
final class DataSheet {
    private static final int WIDTH = 78;

    private final Callout callout;
    private final Edition edition;
    private final Unit unit;
    private final List<String> lines = new ArrayList<>();
    private final Set<String> caveats = new LinkedHashSet<>();
    private boolean complete = true;

    DataSheet(Callout callout, Edition edition, Unit unit, boolean explain) {
        this.callout = callout;
        this.edition = edition;
        this.unit = unit;
        ScrewThread thread = callout.thread();
        Offers offers = Offers.of(thread);
        String standard = offers.hasEditions() ? ", " + offers.standard(edition) : "";
        lines.add(thread.designation() + "   (" + (unit == Unit.INCH ? "inches" : "millimetres") + standard + ")");
        basics(thread);
        for (Side side : thread.side().map(List::of).orElse(List.of(Side.values()))) {
            side(thread.mate(side), side, explain);
        }
        for (String caveat : caveats) {
            lines.add("");
            wrap("Note: " + caveat, "");
        }
    }

    List<String> lines() {
        return lines;
    }

    /** Whether every side that was asked for has limits. */
    boolean isComplete() {
        return complete;
    }

    private void basics(ScrewThread thread) {
        Geometry geometry = thread.geometry();
        lines.add("");
        figure("Pitch", () -> rounded(geometry.pitch()));
        figure("Basic major diameter", () -> geometry.majorDiameter().in(unit).toString());
        figure("Basic pitch diameter", () -> geometry.pitchDiameter().in(unit).toString());
        figure("Lead angle", () -> String.format(Locale.ROOT, "%.2f degrees", geometry.leadAngle()));
        figure(
                "Tensile stress area",
                () -> new BigDecimal(
                                        thread.unit()
                                                .convertArea(
                                                        thread.mate(Side.EXTERNAL)
                                                                .stressArea(),
                                                        unit),
                                        new MathContext(4))
                                .toPlainString()
                        + " sq " + unit.symbol());
        figure("Best wire", () -> rounded(new Wires(geometry).best()));
    }

    private void side(ScrewThread thread, Side side, boolean explain) {
        lines.add("");
        lines.add((side == Side.EXTERNAL ? "External: " : "Internal: ") + thread.designation());
        Limits limits;
        try {
            limits = thread.limits(edition);
        } catch (Refusal refusal) {
            complete = false;
            wrap(refusal.reason(), "  ");
            return;
        }
        caveats.addAll(callout.with(thread).caveats(limits, edition));
        row("", "max", "min", "tolerance");
        for (Diameter diameter : Diameter.values()) {
            boolean both = limits.binds(diameter.max()) && limits.binds(diameter.min());
            row(
                    diameter.label(),
                    limit(limits, diameter.max()),
                    limit(limits, diameter.min()),
                    both ? limits.tolerance(diameter, unit).toString() : "");
        }
        Wires wires = new Wires(thread.geometry());
        if (side == Side.EXTERNAL) {
            given(() -> row(
                    "Over three best wires",
                    overWires(wires, limits, Limit.PITCH_MAX),
                    overWires(wires, limits, Limit.PITCH_MIN),
                    ""));
        }
        given(() -> {
            Gages gages = Gages.of(thread, edition);
            row(
                    "GO gage, class X",
                    gages.goMax().in(unit).toString(),
                    gages.goMin().in(unit).toString(),
                    "");
            row(
                    "NOT GO gage, class X",
                    gages.notGoMax().in(unit).toString(),
                    gages.notGoMin().in(unit).toString(),
                    "");
        });
        figure("Allowance", () -> limits.allowance().in(unit).toString());
        if (side == Side.INTERNAL) {
            DrillSet set = DrillSet.of(thread.unit());
            figure("Tap drill", () -> TapDrills.usual(thread, set, edition).name());
            figure(
                    "Forming tap drill",
                    () -> TapDrills.forPercent(thread, Tap.FORM, Tap.FORM.usualPercent(), set)
                            .name());
        }
        for (NamedValue value : Offers.of(thread).sideValues(edition)) {
            figure(value.label(), () -> value.printed(unit));
        }
        if (explain) {
            working(Explanation.of(thread, edition, unit));
        }
    }

    private void working(Explanation explanation) {
        lines.add("");
        lines.add("  Working");
        for (Working.Step step : explanation.steps()) {
            lines.add("  " + step.quantity() + " = " + Fixed.text(step.value(), step.places()) + "   [" + step.source()
                    + "]");
            lines.add("      " + step.formula());
        }
        Explanation.Departure departure = explanation.departure();
        if (departure != null) {
            wrap(departure.edition() + ": " + departure.limits() + "   [" + departure.source() + "]", "  ");
        }
    }

    private String limit(Limits limits, Limit limit) {
        return limits.has(limit) ? limits.get(limit).in(unit) + (limits.isReference(limit) ? " ref" : "") : "-";
    }

    private String overWires(Wires wires, Limits limits, Limit limit) {
        return rounded(wires.reading(limits.get(limit).value(), wires.best()));
    }

    private String rounded(double length) {
        int places = unit == Unit.INCH ? 5 : 4;
        return Fixed.text(Fixed.of(callout.thread().unit().convert(length, unit), places), places);
    }

    private void figure(String label, Supplier<String> value) {
        given(() -> row(label, value.get(), "", ""));
    }

    private void row(String label, String max, String min, String tolerance) {
        lines.add(String.format(Locale.ROOT, "  %-24s%-14s%-14s%s", label, max, min, tolerance)
                .stripTrailing());
    }

    private static void given(Runnable addsLines) {
        try {
            addsLines.run();
        } catch (Refusal notForThisThread) {
            // The functions give the reason; the sheet shows only what there is.
        }
    }

    private void wrap(String text, String indent) {
        Matcher line = Pattern.compile("\\S.{0," + (WIDTH - indent.length()) + "}(?=\\s|$)|\\S+")
                .matcher(text);
        while (line.find()) {
            lines.add(indent + line.group().stripTrailing());
        }
    }
}
