package threadsheet.shop;

import threadsheet.family.Offers;
import threadsheet.thread.Fixed;
import threadsheet.thread.Form;
import threadsheet.thread.Geometry;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Unit;
import threadsheet.thread.portable.Doubles;

/** Three-wire measurement of the pitch diameter. */
public final class Wires {
    /** Lets a limiting wire through when it is given to the handbook's six places. */
    private static final double WIRE_SLACK = 1e-5;

    /** In degrees. From here up are the 55 and 60 degree and the buttress forms. */
    private static final double WIDE_FLANK = 27.5;

    private final Geometry thread;
    private final double crestRounding;
    private final double loadFlank;
    private final double clearanceFlank;

    /** The reading gains this many wire diameters: 3 on a 60 degree thread. */
    private final double wireFactor;

    /** Wires on any straight thread with flat crests. {@link #of} checks that the thread is one. */
    public Wires(Geometry thread) {
        this(thread, 0);
    }

    /**
     * Wires on a thread, by its family's rules.
     *
     * @throws Refusal if the family is not measured with three wires
     */
    public static Wires of(ScrewThread thread) {
        Offers offers = Offers.of(thread);
        if (!offers.takesWires()) {
            throw offers.lacks("three-wire measurement");
        }
        return new Wires(thread.geometry(), offers.crestRounding());
    }

    private Wires(Geometry thread, double crestRounding) {
        this.thread = thread;
        this.crestRounding = crestRounding * thread.pitch();
        loadFlank = Doubles.toRadians(thread.form().loadFlank());
        clearanceFlank = Doubles.toRadians(thread.form().clearanceFlank());
        wireFactor = 1 + Math.cos((clearanceFlank - loadFlank) / 2) / Math.sin((loadFlank + clearanceFlank) / 2);
    }

    /** The wire that touches the load flank at the pitch line. */
    public double best() {
        return thread.pitch() * Math.cos(loadFlank) / (1 + Math.cos(loadFlank + clearanceFlank));
    }

    /** The reading over three wires at a pitch diameter. */
    public double reading(double pitchDiameter, double wire) {
        double uncorrected = requireNear(pitchDiameter, "The pitch diameter") + gain(wire);
        return uncorrected + leadCorrection(pitchDiameter, wire);
    }

    /** The pitch diameter from a reading. */
    public double pitchDiameter(double reading, double wire) {
        double uncorrected = reading - gain(wire);
        // The correction depends slightly on the answer, so it is refined until it stands still.
        double pitchDiameter = thread.pitchDiameter().value();
        double change = 1;
        for (int round = 0; round < 50 && change > 1e-14; round++) {
            double next = uncorrected - leadCorrection(pitchDiameter, wire);
            change = Math.abs(next - pitchDiameter);
            pitchDiameter = next;
        }
        return requireNear(pitchDiameter, "The pitch diameter from this reading");
    }

    private double gain(double wire) {
        double sharpHeight = thread.form().sharpHeight() * thread.pitch();
        double grooveDepth = sharpHeight / 2 + thread.form().addendum() * thread.pitch();
        // The smallest wire is level with the crests, and the largest touches the load flank at its top corner.
        double smallest = 2 * grooveDepth / wireFactor;
        double largest =
                2 * (grooveDepth - crestRounding) * Math.tan((loadFlank + clearanceFlank) / 2) / Math.cos(loadFlank);
        if (!(wire >= smallest * (1 - WIRE_SLACK) && wire <= largest * (1 + WIRE_SLACK))) {
            throw Refusal.impossible("The wire is too "
                    + (wire < smallest ? "small to stand above the crests" : "large to touch the flanks")
                    + ". Use one from " + shown(smallest) + " to " + shown(largest) + "; the best is " + shown(best())
                    + ".");
        }
        return wireFactor * wire - sharpHeight;
    }

    /** Handbooks leave it out for one start in a wide groove, and so do we. */
    private double leadCorrection(double pitchDiameter, double wire) {
        Form form = thread.form();
        if (thread.helix().starts() == 1 && form.clearanceFlank() >= WIDE_FLANK) {
            return 0;
        }
        if (!form.isSymmetric()) {
            throw Refusal.notGiven("We have no source for wires on a buttress thread with several starts. Use a gage.");
        }
        double tangent = thread.helix().starts() * thread.pitch() / (Math.PI * pitchDiameter);
        return wire / 2 * tangent * tangent * Math.cos(loadFlank) / Math.tan(loadFlank);
    }

    private double requireNear(double pitchDiameter, String subject) {
        double basic = thread.pitchDiameter().value();
        if (!(pitchDiameter > 0 && Math.abs(pitchDiameter - basic) <= Math.max(thread.pitch(), basic / 10))) {
            throw Refusal.impossible(
                    subject + " is far from this thread's basic " + shown(basic) + ". Check the number and its unit.");
        }
        return pitchDiameter;
    }

    private String shown(double length) {
        return Fixed.text(Fixed.of(length, thread.unit() == Unit.INCH ? 5 : 4)) + " "
                + thread.unit().symbol();
    }
}
