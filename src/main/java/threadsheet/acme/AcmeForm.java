package threadsheet.acme;

import threadsheet.thread.Form;

/** The 29 degree forms, which differ in height. */
public enum AcmeForm {
    FULL("ACME", 0.5),
    STUB("STUB ACME", 0.3),
    STUB_MODIFIED_1("STUB ACME M1", 0.375),
    STUB_MODIFIED_2("STUB ACME M2", 0.25);

    private final String symbol;
    private final double height;

    AcmeForm(String symbol, double height) {
        this.symbol = symbol;
        this.height = height;
    }

    public Form form() {
        return new Form(14.5, 14.5, height / 2);
    }

    String symbol() {
        return symbol;
    }

    /** The basic thread height, in pitches. */
    double height() {
        return height;
    }

    boolean isStub() {
        return this != FULL;
    }
}
