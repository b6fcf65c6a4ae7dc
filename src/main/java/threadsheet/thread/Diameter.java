package threadsheet.thread;

/** The three diameters of a thread. */
public enum Diameter {
    MAJOR("Major diameter"),
    PITCH("Pitch diameter"),
    MINOR("Minor diameter");

    private final String label;

    Diameter(String label) {
        this.label = label;
    }

    /** The diameter at the crests of that side. */
    public static Diameter crest(Side side) {
        return side == Side.EXTERNAL ? MAJOR : MINOR;
    }

    /** The diameter at the roots of that side. */
    public static Diameter root(Side side) {
        return side == Side.EXTERNAL ? MINOR : MAJOR;
    }

    public String label() {
        return label;
    }

    public Limit max() {
        return switch (this) {
            case MAJOR -> Limit.MAJOR_MAX;
            case PITCH -> Limit.PITCH_MAX;
            case MINOR -> Limit.MINOR_MAX;
        };
    }

    public Limit min() {
        return switch (this) {
            case MAJOR -> Limit.MAJOR_MIN;
            case PITCH -> Limit.PITCH_MIN;
            case MINOR -> Limit.MINOR_MIN;
        };
    }

    /** The limit that leaves the most metal: the screw's max, the nut's min. */
    public Limit atMaximumMaterial(Side side) {
        return side == Side.EXTERNAL ? max() : min();
    }

    public Limit atMinimumMaterial(Side side) {
        return side == Side.EXTERNAL ? min() : max();
    }
}
