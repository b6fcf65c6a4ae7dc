package threadsheet.thread;

/**
 * An exact length and the places to which its standard prints it.
 *
 * @param fixed the value as a {@link Fixed} decimal
 */
public record Length(long fixed, int places, Unit unit) {
    /** The double nearest the decimal. */
    public double value() {
        return Fixed.toDouble(fixed);
    }

    /** In the other unit: millimetres to four places (ASME B1.1 appendix C), inches to five. */
    public Length in(Unit wanted) {
        return in(wanted, wanted == Unit.MILLIMETRE ? 4 : 5);
    }

    /** In the other unit, rounded to so many places; unchanged in its own. */
    public Length in(Unit wanted, int convertedPlaces) {
        if (wanted == unit) {
            return this;
        }
        long converted = wanted == Unit.MILLIMETRE ? fixed * 254 / 10 : fixed * 10 / 254;
        return new Length(Fixed.round(converted, convertedPlaces), convertedPlaces, wanted);
    }

    /** This length less another in the same unit. */
    public Length minus(Length other) {
        if (other.unit != unit) {
            throw new IllegalArgumentException("The lengths are in different units");
        }
        return new Length(fixed - other.fixed, Math.max(places, other.places), unit);
    }

    /** As printed, with its trailing zeros and without its unit: {@code 0.4500}. */
    @Override
    public String toString() {
        return Fixed.text(fixed, places);
    }
}
