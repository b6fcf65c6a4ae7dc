package threadsheet.workbook.formula;

import threadsheet.functions.ErrorCode;

/** A formula has no result that we would stand by. It is no error value, so IFERROR cannot hide it. */
public final class Uncalculable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;

    /** The reason is a clause about the formula, such as "it reads another workbook". */
    public Uncalculable(String reason) {
        this(ErrorCode.VALUE, reason);
    }

    Uncalculable(ErrorCode code, String reason) {
        super(reason, null, false, false);
        this.code = code;
    }

    public ErrorCode code() {
        return code;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
