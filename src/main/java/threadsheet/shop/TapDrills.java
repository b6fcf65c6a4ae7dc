package threadsheet.shop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import threadsheet.metric.MetricThread;
import threadsheet.thread.Edition;
import threadsheet.thread.Geometry;
import threadsheet.thread.Length;
import threadsheet.thread.Limit;
import threadsheet.thread.Limits;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Side;
import threadsheet.thread.Table;
import threadsheet.thread.Unit;

/** Chooses tap drills. They are always for the internal thread: given a screw, they are for its nut. */
public final class TapDrills {
    private static final Map<Long, Drill> ISO_2306 = new HashMap<>();

    static {
        for (Table.Line line : Table.read(TapDrills.class, "iso-2306-drills.txt")) {
            ISO_2306.put(line.number(0), Drill.ofMillimetres(line.number(1)));
        }
    }

    private TapDrills() {}

    /** A drill, and whether the set had none inside the minor-diameter band. */
    public record Choice(Drill drill, Standing standing) {
        public enum Standing {
            UNMARKED,
            OVER_LIMIT,
            UNDER_LIMIT
        }

        /** The name with its mark: {@code 33/64 (over limit)}. */
        public String name() {
            return drill.name()
                    + switch (standing) {
                        case UNMARKED -> "";
                        case OVER_LIMIT -> " (over limit)";
                        case UNDER_LIMIT -> " (under limit)";
                    };
        }
    }

    /** The usual drill for a cutting tap: ISO 2306's, or else the best one inside the minor-diameter band. */
    public static Choice usual(ScrewThread thread, DrillSet set, Edition edition) {
        if (thread instanceof MetricThread metric && metric.isCoarse() && set != DrillSet.INCH) {
            Drill standard = ISO_2306.get(metric.diameter());
            if (standard != null) {
                return new Choice(standard, Choice.Standing.UNMARKED);
            }
        }
        Unit unit = thread.unit();
        Limits nut = thread.mate(Side.INTERNAL).limits(edition);
        double least = nut.get(Limit.MINOR_MIN).value();
        double greatest = nut.get(Limit.MINOR_MAX).value();
        double middle = (least + greatest) / 2;
        List<Drill> inside = set.between(least, greatest, unit);
        if (!inside.isEmpty()) {
            return new Choice(nearest(inside, aim(thread.geometry(), middle), unit), Choice.Standing.UNMARKED);
        }
        Drill drill = nearest(set.around(middle, unit), middle, unit);
        return new Choice(
                drill, drill.diameterIn(unit) > middle ? Choice.Standing.OVER_LIMIT : Choice.Standing.UNDER_LIMIT);
    }

    /** The drill nearest to a percent of thread, in or out of the band. */
    public static Drill forPercent(ScrewThread thread, Tap tap, double percent, DrillSet set) {
        double hole = tap.hole(thread.geometry(), percent);
        return nearest(set.around(hole, thread.unit()), hole, thread.unit());
    }

    /** Every drill inside the minor-diameter band, smallest first; refused if there is none. */
    public static List<Drill> insideBand(ScrewThread thread, DrillSet set) {
        Limits nut = thread.mate(Side.INTERNAL).limits();
        Length least = nut.get(Limit.MINOR_MIN);
        Length greatest = nut.get(Limit.MINOR_MAX);
        List<Drill> inside = set.between(least.value(), greatest.value(), thread.unit());
        if (inside.isEmpty()) {
            throw Refusal.notGiven("No drill of this set lies between " + least + " and " + greatest + " "
                    + thread.unit().symbol() + ". Try the drills \"any\", or bore the hole.");
        }
        return inside;
    }

    private static double aim(Geometry thread, double middleOfBand) {
        if (!thread.form().isSixtyDegree()) {
            return middleOfBand;
        }
        return thread.unit() == Unit.INCH
                ? Tap.CUT.hole(thread, Tap.CUT.usualPercent())
                : thread.majorDiameter().value() - thread.pitch();
    }

    /** A tie goes to the larger drill. Of drills of one size, the thread's own unit wins, and 1/4 wins over E. */
    private static Drill nearest(List<Drill> ascending, double diameter, Unit unit) {
        Drill best = ascending.get(0);
        for (Drill drill : ascending) {
            boolean sameSize = Math.abs(drill.diameterIn(unit) - best.diameterIn(unit)) < Readings.NOISE;
            boolean asNear = Math.abs(drill.diameterIn(unit) - diameter)
                    < Math.abs(best.diameterIn(unit) - diameter) + Readings.NOISE;
            if (asNear && !(sameSize && best.unit() == unit && drill.unit() != unit)) {
                best = drill;
            }
        }
        return best;
    }
}
