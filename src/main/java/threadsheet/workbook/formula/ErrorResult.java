package threadsheet.workbook.formula;

import threadsheet.functions.Cell;
import threadsheet.functions.ErrorCode;

/** Carries an error value out of an operator or a function, whose result it then is. */
final class ErrorResult extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Cell.Failure failure;

    ErrorResult(Cell.Failure failure) {
        super(null, null, false, false);
        this.failure = failure;
    }

    ErrorResult(ErrorCode code) {
        this(Interpreter.error(code));
    }

    /** The cell, unless it is an error. */
    static Cell check(Cell cell) {
        if (cell instanceof Cell.Failure failure) {
            throw new ErrorResult(failure);
        }
        return cell;
    }
}
