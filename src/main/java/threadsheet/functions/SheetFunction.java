package threadsheet.functions;

import java.util.List;
import java.util.StringJoiner;

/**
 * The one declaration of a worksheet function. Both add-ins, POI and the reference page are generated from these.
 *
 * @param cacheable whether a bridge may remember its answers
 */
public record SheetFunction(
        String name, String help, List<Parameter> parameters, Example example, boolean cacheable, Body body) {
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
