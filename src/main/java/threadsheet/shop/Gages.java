package threadsheet.shop;

import java.util.List;
import threadsheet.thread.Edition;
import threadsheet.thread.Inches;
import threadsheet.thread.Length;
import threadsheet.thread.Limit;
import threadsheet.thread.Limits;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Side;
import threadsheet.thread.Table;
import threadsheet.unified.UnifiedDesignation;
import threadsheet.unified.UnifiedThread;

/** The pitch diameters of the class X GO and NOT GO gages of a Unified thread (ASME B1.2). */
public record Gages(Length goMax, Length goMin, Length notGoMax, Length notGoMin) {
    private static final List<Table.Line> CLASS_X = Table.read(Gages.class, "class-x-gage-tolerances.txt");
    private static final double[] COLUMN_ENDS = {1.5, 4, 8, 12};

    /** Rings for a screw, plugs for a nut. Each gage's tolerance lies inside the product's limits. */
    public static Gages of(ScrewThread thread, Edition edition) {
        if (!(thread instanceof UnifiedDesignation unified)) {
            throw Refusal.notGiven(
                    "We have gage tolerances for Unified threads only. See this thread's own gage standard.");
        }
        Limits limits = unified.limits(edition);
        long tolerance = tolerance(unified.thread());
        Length max = limits.get(Limit.PITCH_MAX);
        Length min = limits.get(Limit.PITCH_MIN);
        Length belowMax = Inches.length(max.fixed() - tolerance);
        Length aboveMin = Inches.length(min.fixed() + tolerance);
        return limits.side() == Side.EXTERNAL
                ? new Gages(max, belowMax, aboveMin, min)
                : new Gages(aboveMin, min, max, belowMax);
    }

    public List<Length> inOrder() {
        return List.of(goMax, goMin, notGoMax, notGoMin);
    }

    private static long tolerance(UnifiedThread thread) {
        int column = 0;
        while (column < COLUMN_ENDS.length && thread.basicMajorDiameter().value() > COLUMN_ENDS[column]) {
            column++;
        }
        for (Table.Line line : CLASS_X) {
            if (line.number(0) == thread.tpi() && column < COLUMN_ENDS.length && !line.isBlank(column + 1)) {
                return line.number(column + 1);
            }
        }
        throw Refusal.notGiven(
                "The class X gage table has no tolerance for " + thread.sizeAndPitch() + ". Ask the gage maker.");
    }
}
