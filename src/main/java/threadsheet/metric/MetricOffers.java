package threadsheet.metric;

import java.util.ArrayList;
import java.util.List;
import threadsheet.family.Offers;
import threadsheet.family.TapHole;
import threadsheet.thread.Edition;
import threadsheet.thread.Fixed;
import threadsheet.thread.Length;
import threadsheet.thread.Side;
import threadsheet.thread.Unit;
import threadsheet.thread.Working;

/** The shop rules for ISO metric threads. */
record MetricOffers(MetricThread thread) implements Offers {
    private static final long LARGEST_SMALL = Fixed.of(1.4);

    @Override
    public String family() {
        return "metric";
    }

    @Override
    public String standard(Edition edition) {
        return "ISO 965-1";
    }

    @Override
    public String threadClass() {
        return thread.classes();
    }

    @Override
    public Length basicMinorDiameter() {
        long minor = MetricLimits.basicMinorDiameter(thread.diameter(), thread.pitch(), Working.NONE);
        return new Length(minor, MetricLimits.PLACES, Unit.MILLIMETRE);
    }

    @Override
    public String assumedClassCaveat() {
        boolean small = thread.diameter() <= LARGEST_SMALL;
        if (thread.classes().equals("5H")) {
            return small ? "" : "The tables have no 6H at this pitch, so 5H is taken.";
        }
        return small
                ? "Up to M1.4, ISO's general-purpose classes are 5H and 6h; these are the limits of " + thread.classes()
                        + "."
                : "";
    }

    @Override
    public List<Double> standardPitches() {
        List<Double> pitches = new ArrayList<>(Iso261.finePitches(Fixed.toDouble(thread.diameter())));
        pitches.add(Fixed.toDouble(Iso261.coarsePitch(thread.diameter())));
        return pitches;
    }

    @Override
    public TapHole tapHole() {
        TapHole hole = TapHole.ofSixtyDegree(thread.geometry());
        String drill = Iso2306.drill(thread);
        return drill == null ? hole : hole.byStandard(drill);
    }

    @Override
    public boolean takesPercentOfThread() {
        return true;
    }

    @Override
    public boolean takesClearanceHole() {
        return true;
    }

    @Override
    public boolean takesBoltGrades() {
        return true;
    }

    @Override
    public boolean takesWires() {
        return true;
    }

    @Override
    public boolean hasShearArea(Side side) {
        return true;
    }
}
