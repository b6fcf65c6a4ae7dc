package threadsheet.functions;

import java.util.List;
import java.util.StringJoiner;

/**
 * The one declaration of a worksheet function. Both add-ins, POI and the reference page are generated from these.
 */
public record SheetFunction(String name, String help, List<Parameter> parameters, Example example, Body body) {
    /** What a workbook stores before a function's name, in the one form that Excel and Calc both read. */
    public static final String STORED_PREFIX = "_xll.";

    /** The one function that a bridge never caches, and answers itself when the server cannot be reached. */
    public static final String ABOUT = "THREAD_ABOUT";

    /** The most cells in a result: four full columns of a worksheet. */
    public static final int MAX_RESULT_CELLS = 4_194_304;

    /** The most characters in a text argument. */
    public static final int MAX_TEXT_LENGTH = 1_000;

    public SheetFunction {
        parameters = List.copyOf(parameters);
    }

    /** The calculation. It gets at most as many arguments as are declared. */
    @FunctionalInterface
    public interface Body {
        Value apply(List<? extends Value> arguments);
    }

    /** Calls the function, from any thread. Bad input gives an error value, never an exception. */
    public Value call(List<? extends Value> arguments) {
        if (arguments.size() > parameters.size()) {
            return Cell.error(ErrorCode.VALUE, "Too many arguments. Use " + signature() + ".");
        }
        return body.apply(arguments);
    }

    /** The name and arguments, such as {@code UN_TPI(size, series)}; optional ones are in square brackets. */
    public String signature() {
        StringJoiner signature = new StringJoiner(", ", name + "(", ")");
        for (Parameter parameter : parameters) {
            signature.add(parameter.required() ? parameter.name() : "[" + parameter.name() + "]");
        }
        return signature.toString();
    }
}
