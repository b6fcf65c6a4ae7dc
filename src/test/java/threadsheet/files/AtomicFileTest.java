package threadsheet.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import threadsheet.Needs;

class AtomicFileTest {
    private static final AtomicFile.Content NEW = out -> out.write("new".getBytes(UTF_8));

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        Needs.that(Permissions.arePosix(folder), "file modes and links need POSIX");
        file = Files.writeString(folder.resolve("table.csv"), "old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-r--", "r--r-----", "rwxr-x---"})
    void aReplacedFileKeepsItsPermissions(String mode) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
        AtomicFile.write(file, NEW);
        assertThat(file).hasContent("new");
        assertThat(mode(file)).isEqualTo(mode);
    }

    @Test
    void linksAreFollowedEvenToAFileThatIsNotThereYet() throws IOException {
        Path near = Files.createSymbolicLink(folder.resolve("near"), Path.of("table.csv"));
        Path far = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("links")).resolve("far"), Path.of("../near"));
        AtomicFile.write(far, NEW);
        assertThat(file).hasContent("new");
        Files.delete(file);
        AtomicFile.write(far, NEW);
        assertThat(file).hasContent("new");
        assertThat(near).isSymbolicLink();
        assertThat(far).isSymbolicLink();
    }

    @Test
    void aCircleOfLinksAndALinkToWhatIsNoFileAreRefused() throws IOException {
        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
        assertThatThrownBy(() -> AtomicFile.write(circle, NEW)).hasMessageStartingWith("Cannot write " + circle);
        try (ServerSocketChannel socket = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            socket.bind(UnixDomainSocketAddress.of(folder.resolve("s")));
            Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("s"));
            assertThatThrownBy(() -> AtomicFile.write(link, NEW)).hasMessageContaining("a device or a pipe");
        }
    }

    @Test
    void aSecretFollowsNoLink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.writePrivate(link, NEW);
        assertThat(file).hasContent("old");
        assertThat(mode(link)).isEqualTo("rw-------");
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() {
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    NEW.writeTo(out);
                    throw new IOException("half way");
                }))
                .hasMessage("half way");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("table.csv");
    }

    @Test
    void theDraftIsSyncedEvenIfItsContentClosesTheStream() throws IOException {
        Path events = folder.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withThreshold(Duration.ZERO);
            recording.start();
            AtomicFile.write(file, out -> {
                NEW.writeTo(out);
                out.close();
            });
            recording.dump(events);
        }
        assertThat(RecordingFile.readAllEvents(events))
                .anyMatch(event -> event.getString("path").startsWith(folder + "/.threadsheet-"));
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
