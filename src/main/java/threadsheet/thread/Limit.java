package threadsheet.thread;

import java.util.List;

/** The six limits of size, in the order that tables print them. */
public enum Limit {
    MAJOR_MAX("Major diameter max"),
    MAJOR_MIN("Major diameter min"),
    PITCH_MAX("Pitch diameter max"),
    PITCH_MIN("Pitch diameter min"),
    MINOR_MAX("Minor diameter max"),
    MINOR_MIN("Minor diameter min");

    public static final List<Limit> ALL = List.of(values());

    private final String label;

    Limit(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
