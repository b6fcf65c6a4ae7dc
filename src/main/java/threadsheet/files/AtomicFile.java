package threadsheet.files;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** Writes a file whole or not at all: to a neighbour first, which then takes its name. */
public final class AtomicFile {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) throws IOException {
        write(file, false, content);
    }

    /** The same, readable by its user alone. On Windows that comes from the folder. */
    public static void writePrivate(Path file, Content content) throws IOException {
        write(file, true, content);
    }

    private static void write(Path file, boolean secret, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("Cannot write " + file + ": it is a folder.");
        }
        Path draft = file.resolveSibling(".threadsheet-" + Long.toHexString(System.nanoTime()) + ".part");
        Thread cleanUp = new Remover(draft);
        try {
            if (secret && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else {
                Files.createFile(draft);
            }
        } catch (FileSystemException e) {
            throw explained(file, e);
        }
        // Ctrl+C skips the finally block.
        Runtime.getRuntime().addShutdownHook(cleanUp);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            throw draft.toString().equals(e.getFile()) ? explained(file, e) : e;
        } finally {
            Files.deleteIfExists(draft);
            forget(cleanUp);
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already.
        }
    }

    private static IOException explained(Path file, FileSystemException failure) {
        String cause = failure instanceof NoSuchFileException
                ? "its folder does not exist"
                : Objects.requireNonNullElse(
                        failure.getReason(), "it is open in another program, or you may not write there");
        return new IOException("Cannot write " + file + ": " + cause + ".", failure);
    }

    private static final class Remover extends Thread {
        private final File draft;

        Remover(Path draft) {
            this.draft = draft.toFile();
        }

        @Override
        public void run() {
            draft.delete();
        }
    }
}
