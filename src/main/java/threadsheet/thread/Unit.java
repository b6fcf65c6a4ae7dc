package threadsheet.thread;

import java.util.Optional;

/** The unit of a length. */
public enum Unit {
    INCH("in"),
    MILLIMETRE("mm");

    private static final double MILLIMETRES_PER_INCH = 25.4;

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    /** The unit that a symbol names, in any letter case. */
    public static Optional<Unit> named(String symbol) {
        if (symbol.equalsIgnoreCase(INCH.symbol)) {
            return Optional.of(INCH);
        }
        return symbol.equalsIgnoreCase(MILLIMETRE.symbol) ? Optional.of(MILLIMETRE) : Optional.empty();
    }

    public String symbol() {
        return symbol;
    }

    /** A length in this unit as one in another, not rounded. */
    public double convert(double length, Unit to) {
        if (to == this) {
            return length;
        }
        return to == MILLIMETRE ? length * MILLIMETRES_PER_INCH : length / MILLIMETRES_PER_INCH;
    }

    /** An area in this unit squared as one in another, not rounded. */
    public double convertArea(double area, Unit to) {
        return convert(convert(area, to), to);
    }
}
