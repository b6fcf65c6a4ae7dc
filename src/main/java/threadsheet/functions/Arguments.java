package threadsheet.functions;

import static threadsheet.functions.Parameters.CALLOUT;
import static threadsheet.functions.Parameters.CLASS;
import static threadsheet.functions.Parameters.EDITION;
import static threadsheet.functions.Parameters.ENGAGEMENT;
import static threadsheet.functions.Parameters.MEASURED;
import static threadsheet.functions.Parameters.SIZE;
import static threadsheet.functions.Parameters.TPI;
import static threadsheet.functions.Parameters.UNIFIED_CLASS;
import static threadsheet.functions.Parameters.UNIT;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import threadsheet.callout.Callout;
import threadsheet.callout.UnifiedInput;
import threadsheet.thread.Edition;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Unit;
import threadsheet.unified.UnifiedClass;
import threadsheet.unified.UnifiedDesignation;

/** The arguments of one element of a call, read by parameter. One that the function lacks counts as omitted. */
final class Arguments {
    private final Parameter[] parameters;
    private final Cell[] cells;
    private final boolean startsWithSize;
    private final int measured;

    Arguments(List<Parameter> declared) {
        parameters = declared.toArray(new Parameter[0]);
        cells = new Cell[parameters.length];
        Arrays.fill(cells, Cell.BLANK);
        startsWithSize = indexOf(SIZE) == 0 && indexOf(TPI) == 1;
        measured = indexOf(MEASURED);
    }

    void set(int index, Cell cell) {
        cells[index] = cell;
    }

    /** The result that needs no calculation: an error passed on, or nothing for a blank. Null if there is none. */
    @Nullable
    Cell shortCircuit() {
        for (Cell cell : cells) {
            Cell failure = Coercion.failure(cell);
            if (failure != null) {
                return failure;
            }
        }
        boolean blank = Coercion.isBlank(cells[0]) && !isZeroEighty();
        return blank || (measured >= 0 && Coercion.isBlank(cells[measured])) ? Cell.EMPTY_TEXT : null;
    }

    Cell cell(Parameter parameter) {
        int index = indexOf(parameter);
        return index < 0 ? Cell.BLANK : cells[index];
    }

    boolean has(Parameter parameter) {
        return !Coercion.isBlank(cell(parameter));
    }

    double number(Parameter parameter) {
        double number = Coercion.number(cell(parameter));
        if (Double.isNaN(number)) {
            throw unreadable(parameter);
        }
        return number;
    }

    /** A length in the function's unit, as one in the thread's own. */
    double length(Parameter parameter, Unit own) {
        return unit(own).convert(number(parameter), own);
    }

    String text(Parameter parameter) {
        if (!has(parameter)) {
            throw unreadable(parameter);
        }
        return Coercion.strip(cell(parameter).display());
    }

    /** The choice whose name the argument is, in any letter case. */
    <E extends Enum<E>> E keyword(Parameter parameter, Class<E> choices) {
        String word = text(parameter);
        for (E choice : choices.getEnumConstants()) {
            if (choice.name().equalsIgnoreCase(word)) {
                return choice;
            }
        }
        throw unreadable(parameter);
    }

    <E extends Enum<E>> E keyword(Parameter parameter, E usual) {
        return has(parameter) ? keyword(parameter, usual.getDeclaringClass()) : usual;
    }

    Unit unit(Unit own) {
        return unit(UNIT, own);
    }

    Unit unit(Parameter parameter, Unit own) {
        return has(parameter) ? Unit.named(text(parameter)).orElseThrow(() -> unreadable(parameter)) : own;
    }

    Edition edition() {
        return has(EDITION) ? Edition.ofYear(number(EDITION)).orElseThrow(() -> unreadable(EDITION)) : Edition.OF_2003;
    }

    /** A callout alone. A number there is a size with no pitch, or what the spreadsheet made of a callout. */
    Callout callout(Parameter parameter) {
        return has(parameter) && cell(parameter) instanceof Cell.Numeric size
                ? UnifiedInput.ofSize(size.value()).read()
                : Callout.parse(text(parameter));
    }

    /** The callout of a THREAD_ function, with its class argument. */
    Callout callout() {
        Callout callout = callout(CALLOUT);
        return has(CLASS) ? callout.with(callout.thread().withClassOrSide(text(CLASS))) : callout;
    }

    ScrewThread thread() {
        return callout().thread();
    }

    UnifiedInput size(Parameter parameter) {
        return cell(parameter) instanceof Cell.Numeric size
                ? UnifiedInput.ofSize(size.value())
                : UnifiedInput.ofText(text(parameter));
    }

    /** The thread of a UN_ function. Call it before reading the later arguments, which it may move up. */
    Callout unifiedCallout() {
        moveClassIntoPlace();
        UnifiedInput input = size(SIZE);
        if (cell(TPI) instanceof Cell.Numeric tpi && tpi.value() != 0) {
            input.addPitch(tpi.value());
        } else if (has(TPI)) {
            input.addPitch(text(TPI));
        }
        Callout callout = input.read();
        UnifiedDesignation thread = (UnifiedDesignation) callout.thread();
        if (has(UNIFIED_CLASS)) {
            thread = thread.withClass(text(UNIFIED_CLASS));
        }
        if (has(ENGAGEMENT)) {
            thread = thread.withEngagement(number(ENGAGEMENT), unit(Unit.INCH));
        }
        return callout.with(thread);
    }

    UnifiedDesignation unified() {
        return (UnifiedDesignation) unifiedCallout().thread();
    }

    Refusal unreadable(Parameter parameter) {
        Cell cell = cell(parameter);
        String problem =
                Coercion.isBlank(cell) ? " is missing. " : " cannot be " + Refusal.quote(cell.display()) + ". ";
        return Refusal.unreadable("The argument " + parameter.name() + problem + "It takes: " + parameter.help());
    }

    /** A class in the place of tpi is the class, and the rest move up with it. */
    private void moveClassIntoPlace() {
        if (!(cells[1] instanceof Cell.Text text)
                || indexOf(UNIFIED_CLASS) < 0
                || !UnifiedClass.looksLikeOne(Coercion.strip(text.value()))) {
            return;
        }
        if (!Coercion.isBlank(cells[cells.length - 1])) {
            throw Refusal.unreadable("With the class in second place there is one argument too many. Remove the last.");
        }
        System.arraycopy(cells, 1, cells, 2, cells.length - 2);
        cells[1] = Cell.BLANK;
    }

    /** The one size 0 that is no empty cell. */
    private boolean isZeroEighty() {
        return startsWithSize && cells[0] instanceof Cell.Numeric && Math.abs(Coercion.number(cells[1]) - 80) < 1e-9;
    }

    @SuppressWarnings("ReferenceEquality") // Parameters are constants, and this runs for every cell.
    private int indexOf(Parameter parameter) {
        for (int index = 0; index < parameters.length; index++) {
            if (parameters[index] == parameter) {
                return index;
            }
        }
        return -1;
    }
}
