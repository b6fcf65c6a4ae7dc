package threadsheet.install;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import threadsheet.functions.Catalogue;
import threadsheet.functions.Example;
import threadsheet.functions.SheetFunction;
import threadsheet.functions.Value;
import threadsheet.server.Client;
import threadsheet.server.Launcher;
import threadsheet.server.StateFolder;

/** The servers of one state folder, as the installer and the doctor deal with them. */
final class Servers {
    private final StateFolder state;

    Servers(StateFolder state) {
        this.state = state;
    }

    /** Starts the server from that jar as an add-in would, unless one is running, and checks a published figure. */
    Finding prove(Path jar) {
        SheetFunction function = Catalogue.embedded().functions().get(0);
        Example example = function.example();
        boolean wasRunning = Client.verifiedProcess(state.discoveryFile()).isPresent();
        long start = System.nanoTime();
        try (Client client = new Client(state, new Launcher(jar.toString()))) {
            Value answer = client.call(function.name(), example.arguments());
            long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            if (!example.matches(answer)) {
                return Finding.problem("The server gave " + answer + " for " + example.formula(function.name())
                        + ". Install ThreadSheet again.");
            }
            String slow = millis > 3000
                    ? " That is slow: an antivirus program may be scanning " + jar + " at each start."
                    : "";
            return Finding.ok("The server answered " + example.formula(function.name()) + " with "
                    + example.shownResult() + " in " + millis + " ms." + slow);
        } catch (IOException e) {
            return Finding.problem(String.valueOf(e.getMessage()));
        } finally {
            if (!wasRunning) {
                stop(state.discoveryFile());
            }
        }
    }

    /** Ends the servers of every version, which hold their jars open. An add-in that is in use starts its own again. */
    void stopAll() throws IOException {
        if (Files.isDirectory(state.path())) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(state.path(), "server-*.json")) {
                files.forEach(Servers::stop);
            }
        }
    }

    /** Only a process that has just shown the file's proof: a stale file's process id may be anybody's by now. */
    static void stop(Path discoveryFile) {
        Client.verifiedProcess(discoveryFile).ifPresent(process -> {
            process.destroy();
            // Polled, since Java notices the end of a process that is not its child only every few seconds.
            for (int tick = 0; tick < 100 && process.isAlive(); tick++) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            }
        });
    }
}
