package threadsheet.functions;

import static threadsheet.functions.Parameters.CALLOUTS;
import static threadsheet.functions.Parameters.EDITION;
import static threadsheet.functions.Parameters.FALLBACK_CLASS;
import static threadsheet.functions.Parameters.UNIT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import threadsheet.shop.TitleBlockRow;
import threadsheet.thread.Refusal;
import threadsheet.thread.Unit;

/** THREAD_TABLE, where a bad row shows its reason in place of an error. */
final class ThreadTable {
    static final List<Parameter> PARAMETERS = List.of(CALLOUTS, FALLBACK_CLASS, UNIT, EDITION);

    private ThreadTable() {}

    static Value call(List<? extends Value> values) {
        List<Value> columns = new ArrayList<>();
        List<Cell> singles = new ArrayList<>();
        for (Value value : values) {
            boolean across = value instanceof Grid grid && grid.rows() == 1;
            columns.add(across ? Grid.ofColumn(((Grid) value).row(0)) : value);
            singles.add(value instanceof Cell cell ? cell : Cell.BLANK);
        }
        Value whole = forWholeTable(singles, values.isEmpty() || values.get(0) instanceof Cell);
        if (whole != null) {
            return whole;
        }
        return new Broadcast(PARAMETERS, columns)
                .run(TitleBlockRow.HEADINGS.size(), TitleBlockRow.HEADINGS, (arguments, output) -> {
                    List<Cell> cells = row(arguments).cells(ThreadTable::text, length -> Cell.of(length.value()));
                    if (arguments.cell(CALLOUTS) instanceof Cell.Failure failure) {
                        cells.set(0, failure);
                    }
                    output.row(cells);
                });
    }

    static Value explainRow(Arguments arguments) {
        TitleBlockRow row = row(arguments);
        arguments.caveats(row::caveats);
        return row.isRefused() ? Cell.error(ErrorCode.VALUE, row.note()) : Cell.of(row.thread());
    }

    /** A single argument that is an error, a bad unit or a bad edition spoils the table and not one row. */
    private static @Nullable Value forWholeTable(List<Cell> singles, boolean singleCallout) {
        Arguments arguments = new Broadcast(PARAMETERS, singles).first();
        Cell early = arguments.shortCircuit();
        if (early instanceof Cell.Failure || (early != null && singleCallout)) {
            return early;
        }
        try {
            arguments.unit(Unit.INCH);
            arguments.edition();
            return null;
        } catch (Refusal refusal) {
            return Results.of(refusal);
        }
    }

    private static TitleBlockRow row(Arguments arguments) {
        Cell early = arguments.shortCircuit();
        if (early != null) {
            return early instanceof Cell.Failure failure
                    ? TitleBlockRow.refused(typed(arguments), failure.reason())
                    : TitleBlockRow.BLANK;
        }
        try {
            List<String> fallback = arguments.has(FALLBACK_CLASS) ? List.of(arguments.text(FALLBACK_CLASS)) : List.of();
            Unit unit = arguments.has(UNIT) ? arguments.unit(Unit.INCH) : null;
            return TitleBlockRow.of(typed(arguments), fallback, arguments.edition(), unit);
        } catch (Refusal refusal) {
            return TitleBlockRow.refused(typed(arguments), refusal.reason());
        }
    }

    private static String typed(Arguments arguments) {
        return arguments.cell(CALLOUTS).display();
    }

    private static Cell text(String text) {
        return text.isEmpty() ? Cell.EMPTY_TEXT : Cell.of(text);
    }
}
