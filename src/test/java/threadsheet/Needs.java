package threadsheet;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from the machine. A lack fails the run under CI=true; elsewhere the test skips and says why. */
public final class Needs {
    private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

    /** Where tools/windows-java puts it. */
    public static final Path WINDOWS_JAVA = Path.of(
            System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("HOME") + "/.cache"),
            "threadsheet",
            "windows-java");

    private Needs() {}

    public static void that(boolean present, String lack) {
        if (present) {
            return;
        }
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError(lack);
        }
        if (SAID.add(lack)) {
            System.err.println("Skipped: " + lack);
        }
        Assumptions.abort(lack);
    }

    /** A program on the PATH. */
    public static Path program(String name) {
        var found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        that(found.isPresent(), name + " is not on the PATH");
        return found.orElseThrow();
    }

    /** The folder of a real Java for Windows. */
    public static Path windowsJava() {
        that(Files.exists(WINDOWS_JAVA), "there is no Java for Windows; tools/windows-java fetches one");
        return WINDOWS_JAVA;
    }

    /** A file of third-party figures, which stay outside the project. */
    public static Path shared(String name) {
        Path file = Path.of("..", "shared", name);
        that(Files.exists(file), "the published figures in " + file + " are not on this machine");
        return file;
    }
}
