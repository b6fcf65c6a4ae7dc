package threadsheet.functions;

import java.util.Optional;

/** The errors that a cell can show. */
public enum ErrorCode {
    NULL("#NULL!"),
    DIV0("#DIV/0!"),
    VALUE("#VALUE!"),
    REF("#REF!"),
    NAME("#NAME?"),
    NUM("#NUM!"),
    NA("#N/A");

    private final String text;

    ErrorCode(String text) {
        this.text = text;
    }

    /** The code as an English spreadsheet shows it, which is also its form in the protocol. */
    public String text() {
        return text;
    }

    public static Optional<ErrorCode> ofText(String text) {
        for (ErrorCode code : values()) {
            if (code.text.equals(text)) {
                return Optional.of(code);
            }
        }
        return Optional.empty();
    }
}
