package threadsheet.unm;

import threadsheet.family.Offers;
import threadsheet.family.TapHole;
import threadsheet.thread.Edition;
import threadsheet.thread.Length;
import threadsheet.thread.Limit;

/** The shop rules for miniature threads. */
record UnmOffers(UnmThread thread) implements Offers {
    @Override
    public String family() {
        return "unm";
    }

    @Override
    public String standard(Edition edition) {
        return "ASME B1.10M";
    }

    @Override
    public String threadClass() {
        return "";
    }

    @Override
    public Length basicMinorDiameter() {
        return thread.size().nut().get(Limit.MINOR_MIN);
    }

    @Override
    public TapHole tapHole() {
        return TapHole.MIDDLE_OF_BAND;
    }

    @Override
    public boolean takesWires() {
        return true;
    }
}
