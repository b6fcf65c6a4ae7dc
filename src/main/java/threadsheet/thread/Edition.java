package threadsheet.thread;

import java.util.Optional;

/** The edition of ASME B1.1; 8.2.1 accepts the limits of both. Other families ignore it. */
public enum Edition {
    OF_2003(2003),
    OF_1989(1989);

    private final int year;

    Edition(int year) {
        this.year = year;
    }

    public static Optional<Edition> ofYear(double year) {
        if (Math.abs(year - OF_2003.year) < 1e-9) {
            return Optional.of(OF_2003);
        }
        return Math.abs(year - OF_1989.year) < 1e-9 ? Optional.of(OF_1989) : Optional.empty();
    }

    public int year() {
        return year;
    }

    public Edition other() {
        return this == OF_2003 ? OF_1989 : OF_2003;
    }
}
