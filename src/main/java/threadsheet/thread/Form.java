package threadsheet.thread;

import threadsheet.thread.portable.Doubles;

/**
 * The shape of a thread in an axial section.
 *
 * @param loadFlank the angle of the flank that bears the load, in degrees from the radial
 * @param clearanceFlank the angle of the other flank
 * @param addendum the height of the screw's crest above the pitch line, in pitches
 */
public record Form(double loadFlank, double clearanceFlank, double addendum) {
    /** The basic profile that ASME B1.1 (10.1) and ISO 68-1 share. */
    public static final Form SIXTY_DEGREE = new Form(30, 30, 0.32475953);

    public boolean isSixtyDegree() {
        return loadFlank == 30 && clearanceFlank == 30;
    }

    public boolean isSymmetric() {
        return loadFlank == clearanceFlank;
    }

    /** The height H of the sharp V, in pitches. */
    public double sharpHeight() {
        return 1 / (Math.tan(Doubles.toRadians(loadFlank)) + Math.tan(Doubles.toRadians(clearanceFlank)));
    }
}
