package threadsheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import threadsheet.functions.Catalogue;
import threadsheet.functions.Cell;
import threadsheet.functions.Grid;
import threadsheet.functions.Value;
import threadsheet.server.MessageWriter;
import threadsheet.workbook.Evaluator;

@Command(name = "eval", description = "Evaluates formulas, or one on each line of standard input.")
final class EvalCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Prints one line of JSON for each formula, shaped like a protocol reply.")
    boolean json;

    @Parameters(paramLabel = "FORMULA", description = "Such as 'UN_PD_MAX(0.25,20,\"2A\")'. The leading = is optional.")
    List<String> formulas = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Evaluator evaluator = new Evaluator(Catalogue.embedded());
        MessageWriter replies = new MessageWriter(out);
        boolean failed = false;
        Iterator<String> all = formulas.isEmpty() ? standardInput() : formulas.iterator();
        while (all.hasNext() && !out.checkError()) {
            Value value = evaluator.evaluate(all.next());
            Grid grid = value instanceof Grid whole ? whole : Grid.ofColumn(List.of((Cell) value));
            failed |= IntStream.range(0, grid.size()).anyMatch(index -> grid.cell(index) instanceof Cell.Failure);
            if (json) {
                replies.writeReply(value);
            } else if (value instanceof Cell cell) {
                out.println(shown(cell));
            } else {
                for (int row = 0; row < grid.rows(); row++) {
                    out.println(grid.row(row).stream()
                            .map(cell -> shown(cell).replaceAll("[\t\r\n]+", "; "))
                            .collect(Collectors.joining("\t")));
                }
            }
        }
        return failed ? ExitStatus.SOME_FAILED : ExitStatus.DONE;
    }

    private static Iterator<String> standardInput() {
        return new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .map(line -> line.replace("\ufeff", ""))
                .filter(line -> !line.isBlank())
                .iterator();
    }

    private static String shown(Cell cell) {
        return cell instanceof Cell.Failure failure ? failure.display() + " " + failure.reason() : cell.display();
    }
}
