package threadsheet.shop;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import threadsheet.thread.Diameter;
import threadsheet.thread.Edition;
import threadsheet.thread.Length;
import threadsheet.thread.Limits;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Side;
import threadsheet.thread.Unit;

/** Writes the notes of ASME B1.1 6.2 and 6.4: the designation, then a line for each diameter. */
public final class DrawingNote {
    private final Unit unit;
    private final String suffix;
    private final StringJoiner lines = new StringJoiner("\n");

    private DrawingNote(ScrewThread thread, Unit unit) {
        this.unit = unit;
        this.suffix = unit == thread.unit() ? "" : " " + unit.symbol();
        lines.add(thread.designation());
    }

    /** Reference values are left out. */
    public static String of(ScrewThread thread, Edition edition, Unit unit) {
        Limits limits = thread.limits(edition);
        Side side = limits.side();
        DrawingNote note = new DrawingNote(thread, unit);
        for (Diameter diameter : List.of(Diameter.crest(side), Diameter.PITCH)) {
            note.range(diameter, side, limits.get(diameter.max()), limits.get(diameter.min()), "");
        }
        Diameter root = Diameter.root(side);
        if (limits.binds(root.atMinimumMaterial(side))) {
            note.range(root, side, limits.get(root.max()), limits.get(root.min()), "");
        } else {
            note.atMaximumMaterial(root, side, limits.get(root.atMaximumMaterial(side)));
        }
        return note.lines.toString();
    }

    public static String coated(ScrewThread thread, Coating coating, Edition edition, Unit unit) {
        Coating.Stages stages = coating.on(thread, edition);
        Side side = stages.side();
        String mark = stages.special() ? " SPL" : "";
        DrawingNote note = new DrawingNote(thread, unit);
        note.lines.add("AFTER COATING");
        note.atMaximumMaterial(Diameter.crest(side), side, stages.coatedCrest());
        note.atMaximumMaterial(Diameter.PITCH, side, stages.coatedPitch());
        note.lines.add("BEFORE COATING");
        note.range(Diameter.crest(side), side, stages.crestMax(), stages.crestMin(), mark);
        note.range(Diameter.PITCH, side, stages.pitchMax(), stages.pitchMin(), mark);
        return note.lines.toString();
    }

    /** Maximum material comes first, as in the standard's examples. */
    private void range(Diameter diameter, Side side, Length max, Length min, String mark) {
        String range =
                side == Side.EXTERNAL ? max.in(unit) + " - " + min.in(unit) : min.in(unit) + " - " + max.in(unit);
        lines.add((diameter == Diameter.PITCH ? "PD" : diameter.label()) + " " + range + suffix + mark);
    }

    private void atMaximumMaterial(Diameter diameter, Side side, Length limit) {
        String name = diameter == Diameter.PITCH ? "PD" : diameter.label().toLowerCase(Locale.ROOT);
        lines.add((side == Side.EXTERNAL ? "Max. " : "Min. ") + name + " " + limit.in(unit) + suffix);
    }
}
