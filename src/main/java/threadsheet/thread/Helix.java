package threadsheet.thread;

import threadsheet.thread.portable.Doubles;

/** The hand of a thread and its number of starts. */
public record Helix(int starts, boolean leftHand) {
    public static final Helix SINGLE_RIGHT_HAND = new Helix(1, false);

    /**
     * Checks the starts.
     *
     * @throws Refusal if there is none
     */
    public Helix {
        if (starts < 1) {
            throw Refusal.impossible("A thread has at least one start. Check the number of starts.");
        }
    }

    /** What a designation adds for the hand. */
    public String handSuffix() {
        return leftHand ? "-LH" : "";
    }

    /** The lead angle in degrees at a pitch diameter, which is in the same unit as the pitch. */
    public double leadAngle(double pitch, double pitchDiameter) {
        return Doubles.toDegrees(Math.atan(starts * pitch / (Math.PI * pitchDiameter)));
    }
}
