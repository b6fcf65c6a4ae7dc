package threadsheet.excel;

import com.sun.jna.Callback;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import threadsheet.functions.Cell;
import threadsheet.functions.ErrorCode;
import threadsheet.functions.Value;

/** Plays Excel inside this JVM, for the add-in's source built as a Linux library. */
final class JnaHost extends ExcelHost {
    /** RTLD_NOW without RTLD_GLOBAL, so that each copy of the library keeps to its own symbols. */
    private static final Map<String, Integer> PRIVATE = Map.of(com.sun.jna.Library.OPTION_OPEN_FLAGS, 2);

    public interface Excel12 extends Callback {
        int invoke(int function, int count, Pointer arguments, Pointer result);
    }

    private record Registration(String export, int arguments, boolean threadSafe) {}

    private final NativeLibrary library;
    private final Cell path;
    private final Map<String, String> environment;
    private final Map<String, Registration> functions = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final List<Memory> loans = new ArrayList<>();
    private volatile boolean inCommand;

    /** Held here, or the collector would free it under the library. */
    private final Excel12 callback = this::callBack;

    /** The add-in reads the process's own environment, so that is changed until the host is closed. */
    JnaHost(Path addIn, Map<String, String> environment) throws IOException {
        this.environment = environment;
        path = Cell.of(addIn.toString());
        library = NativeLibrary.getInstance(addIn.toString(), PRIVATE);
        library.getFunction("SetExcel12EntryPt").invokeVoid(new Object[] {callback});
        command("open");
    }

    @Override
    void command(String name) {
        environment.forEach(JnaHost::setVariable);
        inCommand = true;
        String export = "xlAuto" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        require(!isExported(export) || library.getFunction(export).invokeInt(new Object[0]) == 1, export + " failed");
        inCommand = false;
        require(loans.isEmpty(), "a leak: Excel's memory was not given back with xlFree");
        loans.clear();
    }

    @Override
    public List<Value> run(int threads, List<Call> calls) {
        environment.forEach(JnaHost::setVariable);
        Value[] results = new Value[threads * calls.size()];
        IntStream.range(0, threads)
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> {
                            for (int i = 0; i < calls.size(); i++) {
                                int call = (i + 7 * thread) % calls.size();
                                results[call * threads + thread] = calculate(calls.get(call), threads > 1);
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return List.of(results);
    }

    @Override
    long heap() {
        return library.getFunction("heap_blocks").invokeLong(new Object[0]);
    }

    @Override
    void unload() {
        command("close");
        library.close();
        environment.keySet().forEach(name -> setVariable(name, System.getenv(name)));
    }

    private Value calculate(Call call, boolean threaded) {
        Registration function = functions.get(call.function());
        require(function.threadSafe() || !threaded, call.function() + " is not thread-safe");
        List<Memory> held = new ArrayList<>();
        Object[] arguments = new Object[function.arguments()];
        for (int i = 0; i < arguments.length; i++) {
            Memory argument = Xloper.hold(Xloper.SIZE, held);
            Xloper.write(
                    argument, i < call.arguments().size() ? call.arguments().get(i) : Cell.BLANK, false, held);
            arguments[i] = argument;
        }
        List<Integer> before = digest(held);
        Pointer result = library.getFunction(function.export()).invokePointer(arguments);
        Value value = Xloper.read(result);
        int type = result.getInt(Xloper.TYPE);
        require((type & Xloper.EXCEL_FREES) == 0, "a result claims to be Excel's memory");
        if ((type & Xloper.ADDIN_FREES) != 0) {
            library.getFunction("xlAutoFree12").invokeVoid(new Object[] {result});
        } else {
            require(
                    value instanceof Cell.Failure,
                    "a result has no owner: it is a leak, or a static that threads would share");
        }
        require(digest(held).equals(before), "an argument was written to");
        held.forEach(Memory::close);
        return value;
    }

    private int callBack(int function, int count, Pointer pointers, Pointer result) {
        List<Pointer> arguments = count == 0 ? List.of() : List.of(pointers.getPointerArray(0, count));
        require(inCommand, "callback " + function + " outside a command");
        switch (function) {
            case 0x4009 -> Xloper.write(result, path, false, loans);
            case 0x4000 -> {
                Pointer lent = arguments.get(0).getPointer(0);
                require(
                        lent == null || loans.removeIf(lent::equals),
                        "xlFree of memory that Excel does not hold: a double free");
                arguments.get(0).setPointer(0, null);
            }
            case 149 ->
                Xloper.write(
                        result,
                        register(arguments.stream()
                                .map(each -> ((Cell) Xloper.read(each)).display())
                                .toList()),
                        false,
                        loans);
            case 201 -> registered.remove(ids.get((int) arguments.get(0).getDouble(0) - 1));
            default -> require(function == 88, "unknown callback " + function);
        }
        return 0;
    }

    private Cell register(List<String> texts) {
        String name = texts.get(3);
        int named = texts.get(4).isEmpty() ? 0 : texts.get(4).split(",", -1).length;
        boolean good = require(
                        texts.size() <= 255 && texts.get(0).equals(path.display()),
                        "a registration lacks the add-in's path")
                && require(
                        texts.stream().allMatch(text -> text.length() <= 255),
                        "a registered string is over 255 characters")
                && require(isExported(texts.get(1)), texts.get(1) + " is not exported")
                && require(
                        texts.get(2).matches("Q{" + (named + 1) + "}[!$]*") && texts.size() >= 10 + named,
                        "the type string of " + name + " does not fit its arguments")
                && require(texts.subList(9, 10 + named).stream().noneMatch(String::isEmpty), name + " lacks help");
        if (!good) {
            return Cell.error(ErrorCode.VALUE, "");
        }
        functions.put(name, new Registration(texts.get(1), named, texts.get(2).contains("$")));
        registered.add(name);
        ids.add(name);
        return Cell.of(ids.size());
    }

    private boolean require(boolean holds, String complaint) {
        if (!holds) {
            complaints.add(complaint);
        }
        return holds;
    }

    private boolean isExported(String name) {
        try {
            return library.getFunction(name) != null;
        } catch (UnsatisfiedLinkError missing) {
            return false;
        }
    }

    private static List<Integer> digest(List<Memory> held) {
        return held.stream()
                .map(memory -> Arrays.hashCode(memory.getByteArray(0, (int) memory.size())))
                .toList();
    }

    /** Only when it differs, since another host's thread may be reading the environment. */
    private static synchronized void setVariable(String name, String value) {
        NativeLibrary libc = NativeLibrary.getInstance("c");
        if (!Objects.equals(value, libc.getFunction("getenv").invokeString(new Object[] {name}, false))) {
            libc.getFunction(value == null ? "unsetenv" : "setenv").invokeInt(new Object[] {name, value, 1});
        }
    }
}
