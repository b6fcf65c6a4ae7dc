package threadsheet.nps;

import threadsheet.family.Offers;
import threadsheet.family.TapHole;
import threadsheet.thread.Edition;
import threadsheet.thread.Length;

/** The shop rules for NPSM threads. */
record NpsmOffers(NpsmThread thread) implements Offers {
    @Override
    public String family() {
        return "npsm";
    }

    @Override
    public String standard(Edition edition) {
        return PrintedLimits.STANDARD;
    }

    @Override
    public String threadClass() {
        return thread.threadClass();
    }

    @Override
    public Length basicMinorDiameter() {
        return thread.basicMinorDiameter();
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
