package threadsheet.family;

import threadsheet.thread.ScrewThread;

/** A thread of one of our families. */
public interface FamilyThread extends ScrewThread {
    /** For the shop calculations, and not part of the Java API. */
    Offers offers();

    /** By default the family has no rule for it. */
    @Override
    default double stressArea() {
        throw offers().lacks("the stress area");
    }
}
