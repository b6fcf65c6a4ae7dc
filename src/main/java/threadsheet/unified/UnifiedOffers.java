package threadsheet.unified;

import java.util.List;
import java.util.Optional;
import threadsheet.family.CoatingRule;
import threadsheet.family.GageLimits;
import threadsheet.family.NamedValue;
import threadsheet.family.Offers;
import threadsheet.family.TapHole;
import threadsheet.thread.Edition;
import threadsheet.thread.Length;
import threadsheet.thread.Side;

/** Every rule of the shop is written for Unified threads. */
record UnifiedOffers(UnifiedDesignation thread) implements Offers {
    @Override
    public String family() {
        return "unified";
    }

    @Override
    public String standard(Edition edition) {
        return "ASME B1.1-" + edition.year();
    }

    @Override
    public boolean hasEditions() {
        return true;
    }

    @Override
    public String threadClass() {
        UnifiedClass threadClass = thread.threadClass();
        return threadClass == null || thread.qualifiers().leaveLimitsToDrawing() ? "" : threadClass.symbol();
    }

    @Override
    public Length basicMinorDiameter() {
        return thread.thread().basicMinorDiameter();
    }

    @Override
    public List<NamedValue> sideValues(Edition edition) {
        return thread.side().equals(Optional.of(Side.EXTERNAL))
                ? List.of(NamedValue.ifGiven("UNR minor diameter max", () -> thread.unrMinorMax(edition)))
                : List.of();
    }

    @Override
    public TapHole tapHole() {
        return TapHole.ofSixtyDegree(thread.geometry());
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
    public GageLimits gages(Edition edition) {
        return ClassXGages.of(thread.thread(), thread.limits(edition));
    }

    @Override
    public CoatingRule coating() {
        // A class 2A thread may grow to basic size, unless its limits are to hold after coating (7.4, 6.2.1).
        return new CoatingRule(
                thread.requireClass() == UnifiedClass.CLASS_2A
                        && !thread.qualifiers().has(Qualifiers.Mark.AFTER_COATING),
                "");
    }

    @Override
    public boolean hasShearArea(Side side) {
        return true;
    }
}
