package threadsheet.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import threadsheet.callout.Callout;
import threadsheet.thread.Refusal;
import threadsheet.thread.Unit;

@Command(name = "show", description = "Prints a thread's data sheet, with both sides where the callout has no class.")
final class ShowCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "CALLOUT", arity = "1..*", description = "Such as '1/4-20 UNC-2A' or M8.")
    List<String> words = new ArrayList<>();

    @Option(names = "--explain", description = "Adds the working, step by step.")
    boolean explain;

    @Mixin
    ThreadOptions options;

    @Override
    public Integer call() {
        try {
            Callout callout = Callout.parse(String.join(" ", words));
            if (!options.threadClass.isBlank()) {
                callout = callout.with(callout.thread().withClassOrSide(options.threadClass.strip()));
            }
            Unit unit =
                    Objects.requireNonNullElse(options.unit, callout.thread().unit());
            DataSheet sheet = new DataSheet(callout, options.edition, unit, explain);
            sheet.lines().forEach(spec.commandLine().getOut()::println);
            return sheet.isComplete() ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
        } catch (Refusal refusal) {
            spec.commandLine().getErr().println("threadsheet: " + refusal.reason());
            return ExitStatus.SOME_FAILED;
        }
    }
}
