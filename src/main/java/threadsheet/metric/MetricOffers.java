package threadsheet.metric;

import threadsheet.family.Offers;
import threadsheet.family.TapHole;
import threadsheet.thread.Edition;
import threadsheet.thread.Length;
import threadsheet.thread.Side;
import threadsheet.thread.Unit;
import threadsheet.thread.Working;

/** The shop rules for ISO metric threads. */
record MetricOffers(MetricThread thread) implements Offers {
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
    public boolean takesWires() {
        return true;
    }

    @Override
    public boolean hasShearArea(Side side) {
        return true;
    }
}
