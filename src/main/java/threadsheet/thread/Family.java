package threadsheet.thread;

import java.util.List;

/** What a standard says beyond any one thread. */
public interface Family {
    /** The family's name in lower case. */
    String name();

    Unit unit();

    /** The names of its series of standard sizes, in upper case. */
    List<String> series();

    /** The threads of one of {@link #series}, smallest first, with no class. */
    List<ScrewThread> sizes(String series);

    /** The basic dimensions for a diameter and a pitch, both in {@link #unit}. */
    BasicDimensions basic(double diameter, double pitch);
}
