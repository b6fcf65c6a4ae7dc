package threadsheet.callout;

import threadsheet.acme.AcmeSizes;
import threadsheet.acme.AcmeThread;
import threadsheet.buttress.ButtressThread;
import threadsheet.thread.Fixed;
import threadsheet.thread.Inches;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Side;

/** Gives the parts of an inch callout their meaning as an ACME or buttress thread. */
final class PowerThreadReading {
    private PowerThreadReading() {}

    static ScrewThread read(InchCallout callout) {
        if (!callout.marks.isEmpty()
                || callout.engagement + callout.gageLength != 0
                || !callout.gagingSystem.isEmpty()) {
            throw Refusal.unreadable(
                    "SE, LE, LG, MOD, SPL, coating and gaging systems are read on Unified threads only."
                            + " Take this thread's limits from its drawing.");
        }
        return callout.family == Word.ACME ? acme(callout) : buttress(callout);
    }

    private static ScrewThread acme(InchCallout callout) {
        long size = callout.tpi == 0 ? callout.size.at(Fixed.ONE) : callout.size.at(callout.tpi);
        long standard = Inches.nearestSixteenth(size);
        long standardTpi = AcmeSizes.threadsPerInch(standard);
        boolean standardPair = standardTpi != 0 && (callout.tpi == 0 || callout.tpi == standardTpi);
        if (callout.size.places() == 3 && standardPair && Inches.roundsFrom(size, 3, standard)) {
            size = standard;
        }
        long tpi = callout.tpi != 0 ? callout.tpi : AcmeSizes.threadsPerInch(size);
        if (tpi == 0) {
            throw Refusal.unreadable(
                    Inches.name(size, 0)
                            + " in is no standard ACME size, so it has no implied pitch. Give the threads per inch, as in 1-5 ACME.");
        }
        AcmeThread thread = AcmeThread.ofFixed(callout.acmeForm, size, tpi, callout.helix(tpi));
        thread = callout.threadClass == null ? thread : thread.withClass(callout.threadClass);
        Side side = callout.additions.side();
        return side == null ? thread : thread.writtenAs(side);
    }

    private static ScrewThread buttress(InchCallout callout) {
        if (callout.tpi == 0) {
            throw Refusal.unreadable("A buttress size has several pitches. Give the threads per inch, as in 2-4 BUTT.");
        }
        // No buttress thread is as small as a numbered screw, so a bare number is inches.
        long size = callout.size.at(Fixed.ONE);
        ScrewThread thread =
                new ButtressThread(size, callout.tpi, callout.helix(callout.tpi), callout.family == Word.PUSH, null);
        thread = callout.threadClass == null ? thread : thread.withClass(callout.threadClass);
        Side side = callout.additions.side();
        return side == null ? thread : thread.onSide(side);
    }
}
