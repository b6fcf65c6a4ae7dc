package threadsheet.excel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import threadsheet.functions.Cell;
import threadsheet.functions.Grid;
import threadsheet.functions.Value;

/** Drives addin/excel/test/host.c, which describes what goes through the pipe. */
final class NativeHost extends ExcelHost {
    private final Process process;
    private final Path errors;
    private final BufferedReader in;
    private final Writer out;

    NativeHost(List<String> command, String addIn, Map<String, String> environment, Path errors) throws IOException {
        this.errors = errors;
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
        in = process.inputReader(UTF_8);
        out = process.outputWriter(UTF_8);
        write(Cell.of(addIn), false);
        command("open");
    }

    @Override
    void command(String name) throws IOException {
        out.write(name);
        answer();
    }

    @Override
    public List<Value> run(int threads, List<Call> calls) throws IOException {
        out.write("run " + threads + " " + calls.size() + " ");
        for (Call call : calls) {
            out.write(call.function() + " " + call.arguments().size() + " ");
            for (Value argument : call.arguments()) {
                write(argument, false);
            }
        }
        return answer().stream().map(line -> read(new StringTokenizer(line))).toList();
    }

    @Override
    long heap() throws IOException {
        out.write("heap");
        return Long.parseLong(answer().get(0));
    }

    /** The sanitizers report leaks as the host ends. */
    @Override
    void unload() throws IOException {
        if (process.isAlive()) {
            command("close");
            out.close();
            if (process.onExit().join().exitValue() != 0) {
                complaints.add(Files.readString(errors));
            }
        }
    }

    /** The results, once the host says that it is done. */
    private List<String> answer() throws IOException {
        out.write("\n");
        out.flush();
        List<String> results = new ArrayList<>();
        for (String line = in.readLine(); !"done".equals(line); line = in.readLine()) {
            if (line == null) {
                complaints.add("the host crashed with status "
                        + process.onExit().join().exitValue() + ": " + Files.readString(errors));
                break;
            }
            String[] parts = line.split(" ", 2);
            switch (parts[0]) {
                case "registered" -> registered.add(parts[1]);
                case "unregistered" -> registered.remove(parts[1]);
                case "result", "heap" -> results.add(parts[1]);
                default -> complaints.add(line);
            }
        }
        return results;
    }

    private void write(Value value, boolean inArray) throws IOException {
        if (value instanceof Grid grid) {
            out.write("a" + hex(grid.rows()) + hex(grid.columns()));
            for (int i = 0; i < grid.size(); i++) {
                write(grid.cell(i), true);
            }
        } else if (value instanceof Cell.Text text) {
            out.write("s" + hex(text.value().length())
                    + text.value().chars().mapToObj(NativeHost::hex).collect(Collectors.joining()));
        } else if (value instanceof Cell.Numeric number) {
            out.write("n" + hex(Double.doubleToRawLongBits(number.value())));
        } else if (value instanceof Cell.Logical logical) {
            out.write(logical.value() ? "b1 " : "b0 ");
        } else {
            out.write(value instanceof Cell.Failure failure ? "e" + hex(code(failure)) : inArray ? "z " : "m ");
        }
    }

    private static Value read(StringTokenizer words) {
        String word = words.nextToken();
        long number = word.length() == 1 ? 0 : Long.parseUnsignedLong(word.substring(1), 16);
        return switch (word.charAt(0)) {
            case 'n' -> Cell.of(Double.longBitsToDouble(number));
            case 'b' -> Cell.of(number != 0);
            case 'e' -> error((int) number);
            case 's' -> {
                StringBuilder text = new StringBuilder();
                while (text.length() < number) {
                    text.append((char) Integer.parseInt(words.nextToken(), 16));
                }
                yield Cell.of(text.toString());
            }
            case 'a' -> {
                int columns = Integer.parseInt(words.nextToken(), 16);
                Grid.Builder grid = new Grid.Builder(16);
                while (grid.size() < number * columns) {
                    grid.add((Cell) read(words));
                }
                yield grid.build(columns);
            }
            default -> Cell.BLANK;
        };
    }

    private static String hex(long number) {
        return Long.toHexString(number) + " ";
    }
}
