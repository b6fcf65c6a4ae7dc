package threadsheet.functions;

import static threadsheet.functions.Parameters.ENGAGEMENT;
import static threadsheet.functions.Parameters.SIZE;
import static threadsheet.functions.Parameters.TPI;
import static threadsheet.functions.Parameters.UNIFIED_CLASS;

import threadsheet.callout.Callout;
import threadsheet.callout.UnifiedInput;
import threadsheet.thread.Refusal;
import threadsheet.thread.Unit;
import threadsheet.unified.UnifiedClass;
import threadsheet.unified.UnifiedDesignation;

/** Reads the thread of a UN_ function, which comes in pieces. */
final class UnifiedArguments {
    private UnifiedArguments() {}

    static UnifiedInput size(Arguments arguments, Parameter parameter) {
        return arguments.cell(parameter) instanceof Cell.Numeric size
                ? UnifiedInput.ofSize(size.value())
                : UnifiedInput.ofText(arguments.text(parameter));
    }

    /** Call it before reading the later arguments, which it may move up. */
    static Callout callout(Arguments arguments) {
        moveClassIntoPlace(arguments);
        UnifiedInput input = size(arguments, SIZE);
        if (arguments.cell(TPI) instanceof Cell.Numeric tpi && tpi.value() != 0) {
            input.addPitch(tpi.value());
        } else if (arguments.has(TPI)) {
            input.addPitch(arguments.text(TPI));
        }
        Callout callout = input.read();
        UnifiedDesignation thread = (UnifiedDesignation) callout.thread();
        if (arguments.has(UNIFIED_CLASS)) {
            thread = thread.withClass(arguments.text(UNIFIED_CLASS));
        }
        if (arguments.has(ENGAGEMENT)) {
            thread = thread.withEngagement(arguments.number(ENGAGEMENT), arguments.unit(Unit.INCH));
        }
        return callout.with(thread);
    }

    static UnifiedDesignation thread(Arguments arguments) {
        return (UnifiedDesignation) callout(arguments).thread();
    }

    /** A class in the place of tpi is the class, and the rest move up with it. */
    private static void moveClassIntoPlace(Arguments arguments) {
        if (arguments.cell(TPI) instanceof Cell.Text text
                && arguments.takes(UNIFIED_CLASS)
                && UnifiedClass.looksLikeOne(Coercion.strip(text.value()))
                && !arguments.moveUp(TPI)) {
            throw Refusal.unreadable("With the class in second place there is one argument too many. Remove the last.");
        }
    }
}
