package threadsheet.functions;

import java.util.List;
import java.util.function.Function;
import threadsheet.thread.Refusal;

/** Declares a function by the shape of its result, and gives it the rules that all functions share. */
final class Declaration {
    private final String name;
    private final String help;
    private final List<Parameter> parameters;
    private final Example example;

    private Declaration(String name, String help, List<Parameter> parameters, Example example) {
        this.name = name;
        this.help = help;
        this.parameters = parameters;
        this.example = example;
    }

    static Declaration of(String name, String help, List<Parameter> parameters, Example example) {
        return new Declaration(name, help, parameters, example);
    }

    /** One value, or a range of them for ranges. */
    SheetFunction value(Function<Arguments, Cell> body) {
        return declare(new OneValue(parameters, body));
    }

    /** One row, or a row for each element of a column. */
    SheetFunction row(int width, Function<Arguments, List<Cell>> body) {
        Function<Arguments, Grid> oneRow = one -> Grid.ofRows(List.of(body.apply(one)));
        return declare(arguments -> {
            Broadcast call = new Broadcast(parameters, arguments);
            if (!call.hasRange()) {
                return guarded(call.first(), oneRow);
            }
            return call.run(width, List.of(), (one, output) -> {
                Value result = guarded(one, oneRow);
                if (result instanceof Grid grid) {
                    output.row(grid.row(0));
                } else {
                    output.fill((Cell) result);
                }
            });
        });
    }

    /** A table, so the arguments are single values. */
    SheetFunction table(Function<Arguments, List<List<Cell>>> body) {
        return declare(arguments -> {
            Broadcast call = new Broadcast(parameters, arguments);
            return call.isOneElement()
                    ? guarded(call.first(), one -> Grid.ofRows(body.apply(one)))
                    : Cell.error(
                            ErrorCode.VALUE, name + " gives a whole table, so it takes single cells and not ranges.");
        });
    }

    SheetFunction declare(SheetFunction.Body body) {
        return new SheetFunction(name, help, parameters, example, body);
    }

    /** The one place where a refusal becomes a cell error. */
    private static Value guarded(Arguments arguments, Function<Arguments, ? extends Value> body) {
        Cell early = arguments.shortCircuit();
        if (early != null) {
            return early;
        }
        try {
            return body.apply(arguments);
        } catch (Refusal refusal) {
            return Results.of(refusal);
        }
    }

    private record OneValue(List<Parameter> parameters, Function<Arguments, Cell> body)
            implements SheetFunction.Body, Broadcast.Element {
        @Override
        public Value apply(List<? extends Value> arguments) {
            Broadcast call = new Broadcast(parameters, arguments);
            return call.hasRange() ? call.run(1, List.of(), this) : guarded(call.first(), body);
        }

        @Override
        public void write(Arguments arguments, Broadcast.Output output) {
            output.fill((Cell) guarded(arguments, body));
        }
    }
}
