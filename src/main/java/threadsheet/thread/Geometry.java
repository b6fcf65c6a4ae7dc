package threadsheet.thread;

/** The basic size and shape of a thread: what holds for every class. The pitch is in the diameters' unit. */
public record Geometry(Form form, Length majorDiameter, Length pitchDiameter, double pitch, Helix helix) {
    /** ASME B1.1 Table C-3. */
    public static final int CONVERTED_PITCH_PLACES = 5;

    public Unit unit() {
        return majorDiameter.unit();
    }

    /** The pitch to eight places (ASME B1.1 Table 5), or converted. */
    public Length printedPitch(Unit wanted) {
        return new Length(Fixed.of(pitch), 0, unit()).in(wanted, CONVERTED_PITCH_PLACES);
    }

    /** In degrees, at the basic pitch diameter. */
    public double leadAngle() {
        return helix.leadAngle(pitch, pitchDiameter.value());
    }

    /**
     * A length of engagement in the thread's own unit.
     *
     * @throws Refusal if it was probably meant in the other unit
     */
    public double engagement(double length, Unit given) {
        double own = given.convert(length, unit());
        double noise = 1e-7;
        if (!(own >= pitch - noise && own <= 10 * majorDiameter.value() + noise)) {
            throw Refusal.impossible("An engagement of " + Fixed.text(Fixed.of(length)) + " " + given.symbol() + " is "
                    + (own < pitch ? "under one pitch" : "over ten diameters")
                    + " of this thread. Check whether it was meant in the other unit.");
        }
        return own;
    }
}
