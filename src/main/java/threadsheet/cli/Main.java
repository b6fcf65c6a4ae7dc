package threadsheet.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import threadsheet.functions.Version;

/** The {@code threadsheet} command. */
@Command(
        name = "threadsheet",
        description = "Screw-thread standards as spreadsheet functions.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.VersionLine.class)
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.exit(run(out, err, arguments));
    }

    /** Runs one command, with results to {@code out} and messages to {@code err}, and gives its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        for (String name : List.of(
                "Eval", "Show", "Functions", "Table", "Recalc", "Samples", "Install", "Uninstall", "Doctor", "Serve")) {
            if (Main.class.getResource(name + "Command.class") != null) {
                line.addSubcommand(Class.forName(Main.class.getModule(), "threadsheet.cli." + name + "Command"));
            }
        }
        int status = line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Main::refuse)
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    /** A file that cannot be read or written is the user's to mend, so it gets a message and no stack trace. */
    private static int refuse(Exception failure, CommandLine line, ParseResult parsed) throws Exception {
        Exception cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (!(cause instanceof IOException)) {
            throw failure;
        }
        line.getErr().println("threadsheet: " + cause.getMessage());
        return ExitStatus.REFUSED;
    }

    static final class VersionLine implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ThreadSheet " + Version.NUMBER};
        }
    }
}
