package threadsheet.server;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a server process from a class path that holds it, with the Java that runs this code. */
public record Launcher(String classPath) {

    public Process start(StateFolder folder) throws IOException {
        folder.prepare();
        if (!classPath.contains(File.pathSeparator) && !Files.exists(Path.of(classPath))) {
            throw new IOException("The server's jar is missing from " + classPath + ". Install ThreadSheet again.");
        }
        // javaw opens no console window.
        Path java = Path.of(System.getProperty("java.home"), "bin", File.separatorChar == '\\' ? "javaw.exe" : "java");
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(ServerMain.JAVA_OPTIONS);
        command.addAll(List.of("-cp", classPath, ServerMain.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put(StateFolder.VARIABLE, folder.path().toString());
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    /** From the jar that this class came from. */
    public static Launcher ofOwnJar() {
        try {
            return new Launcher(Path.of(Launcher.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The jar's location is no file", e);
        }
    }
}
