package threadsheet.buttress;

import threadsheet.thread.Refusal;
import threadsheet.thread.Side;

/** Class 2 (standard) and class 3 (precision), on each side. */
public enum ButtressClass {
    CLASS_2A,
    CLASS_2B,
    CLASS_3A,
    CLASS_3B;

    private static final ButtressClass[] ALL = values();

    private final String symbol = name().substring("CLASS_".length());

    /** Reads {@code 2A}, in either letter case. */
    public static ButtressClass parse(String symbol) {
        for (ButtressClass threadClass : ALL) {
            if (threadClass.symbol.equalsIgnoreCase(symbol)) {
                return threadClass;
            }
        }
        throw Refusal.unreadable(
                Refusal.quote(symbol) + " is no buttress class. Use 2A or 3A for a screw, and 2B or 3B for a nut.");
    }

    public String symbol() {
        return symbol;
    }

    public Side side() {
        return this == CLASS_2A || this == CLASS_3A ? Side.EXTERNAL : Side.INTERNAL;
    }

    boolean isPrecision() {
        return this == CLASS_3A || this == CLASS_3B;
    }

    ButtressClass on(Side side) {
        if (side == Side.EXTERNAL) {
            return isPrecision() ? CLASS_3A : CLASS_2A;
        }
        return isPrecision() ? CLASS_3B : CLASS_2B;
    }
}
