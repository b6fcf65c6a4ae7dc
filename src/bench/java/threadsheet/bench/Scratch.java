package threadsheet.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** A temporary folder. */
record Scratch(Path path) implements Closeable {
    Scratch() throws IOException {
        this(Files.createTempDirectory("threadsheet-bench"));
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(path);
    }
}
