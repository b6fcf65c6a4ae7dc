package threadsheet.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import threadsheet.functions.Version;

/** Where one version's server and its clients find each other. The XLL has the same rules in its platform files. */
public record StateFolder(Path path, String version) {
    public static final String VARIABLE = "THREADSHEET_HOME";

    /** The folder of this user and this version. */
    public static StateFolder current() {
        return new StateFolder(
                locate(System.getenv(), System.getProperty("os.name")).toAbsolutePath(), Version.NUMBER);
    }

    static Path locate(Map<String, String> environment, String system) {
        String chosen = environment.getOrDefault(VARIABLE, "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String home = System.getProperty("user.home");
        if (system.startsWith("Windows")) {
            return Path.of(environment.getOrDefault("LOCALAPPDATA", home + "\\AppData\\Local"), "ThreadSheet");
        }
        home = environment.getOrDefault("HOME", home);
        if (system.startsWith("Mac")) {
            return Path.of(home, "Library", "Application Support", "ThreadSheet");
        }
        String state = environment.getOrDefault("XDG_STATE_HOME", "");
        return state.isEmpty() ? Path.of(home, ".local", "state", "threadsheet") : Path.of(state, "threadsheet");
    }

    public Path discoveryFile() {
        return path.resolve("server-" + version + ".json");
    }

    /** The server holds a lock on this file while it lives. */
    Path lockFile() {
        return path.resolve("server-" + version + ".lock");
    }

    /** Makes the folder, for its user alone, if it is missing; fails if it cannot be written. */
    public void prepare() throws IOException {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
                keepOthersOut();
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
        if (!Files.isWritable(path)) {
            throw unwritable(null);
        }
    }

    IOException unwritable(@Nullable Throwable cause) {
        return new IOException(
                "The state folder " + path + " cannot be written. Set " + VARIABLE + " to a folder that can.", cause);
    }

    private void keepOthersOut() throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        }
    }
}
