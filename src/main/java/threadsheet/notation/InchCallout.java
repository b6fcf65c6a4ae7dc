package threadsheet.notation;

import org.jspecify.annotations.Nullable;
import threadsheet.thread.Fixed;
import threadsheet.thread.Helix;
import threadsheet.thread.ScrewThread;

/** The parts of an inch callout as the grammar found them, before a family gives them meaning. 0 is not given. */
public final class InchCallout {
    public final WrittenSize size;
    public final Additions additions;

    /** {@link Fixed} threads per inch. */
    public long tpi;

    /** The word that names the family or the series; empty where none does. */
    public String family = "";

    public @Nullable String threadClass;

    double lead;
    double leadSlack;

    public InchCallout(WrittenSize size, Additions additions) {
        this.size = size;
        this.additions = additions;
    }

    public Helix helix(long threadsPerInch) {
        if (lead != 0) {
            additions.takeLead(lead, 1 / Fixed.toDouble(threadsPerInch), leadSlack);
        }
        return additions.helix();
    }

    /** A thread with no class, given the class and the side that were written. */
    public ScrewThread withClassAndSide(ScrewThread open) {
        return additions.withSide(threadClass == null ? open : open.withClass(threadClass));
    }
}
