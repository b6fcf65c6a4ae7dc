package threadsheet.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import threadsheet.Needs;
import threadsheet.functions.SheetFunction;
import threadsheet.functions.Version;
import threadsheet.install.Bundle;
import threadsheet.install.Programs;

/** A state folder for one test, and the servers that the test or its bridges start in it. */
public final class Sandbox implements AutoCloseable {
    public static final Path JAR = Path.of("target", Bundle.JAR).toAbsolutePath();

    public final StateFolder state;
    private final Set<Long> pids = new HashSet<>();

    public Sandbox(Path folder) {
        state = new StateFolder(folder, Version.NUMBER);
    }

    public static Launcher launcher() {
        return new Launcher(JAR.toString());
    }

    public Client client() {
        return new Client(state, launcher());
    }

    public Map<String, String> environment() {
        return Map.of(StateFolder.VARIABLE, state.path().toString());
    }

    /** Starts the server as a bridge does, and waits until it answers. */
    public Discovery start() throws IOException {
        try (Client client = client()) {
            client.call(SheetFunction.ABOUT, List.of());
        }
        return discovery();
    }

    public Discovery discovery() {
        Discovery found = Discovery.read(state.discoveryFile()).orElseThrow();
        if (found.pid() != ProcessHandle.current().pid()) {
            pids.add(found.pid());
        }
        return found;
    }

    /** Sends STOP or CONT to the server. */
    public void signal(String name) throws IOException {
        Needs.that(!Programs.WINDOWS, "freezing a process needs signals");
        String pid = Long.toString(discovery().pid());
        assertThat(Programs.run(List.of("sh", "-c", "kill -" + name + " " + pid), Map.of(), Duration.ofSeconds(10))
                        .succeeded())
                .isTrue();
    }

    /** Ends the server with no chance to tidy up, so that its discovery file goes stale. */
    public void kill() {
        kill(discovery().pid());
    }

    @Override
    public void close() {
        if (Discovery.read(state.discoveryFile()).isPresent()) {
            discovery();
        }
        pids.forEach(Sandbox::kill);
    }

    /** On Linux a process has let go of its port and its lock only when it is a zombie with no other thread. */
    public static boolean isRunning(long pid) {
        try {
            String status = Files.readString(Path.of("/proc/" + pid + "/status"), StandardCharsets.ISO_8859_1);
            return !status.contains("State:\tZ") || !status.contains("Threads:\t1\n");
        } catch (IOException goneOrNotLinux) {
            return ProcessHandle.of(pid)
                    .flatMap(process -> process.info().command())
                    .isPresent();
        }
    }

    public static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline).as("waiting until " + what).isNegative();
            LockSupport.parkNanos(5_000_000);
        }
    }

    private static void kill(long pid) {
        ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
        await("the server has ended", () -> !isRunning(pid));
    }
}
