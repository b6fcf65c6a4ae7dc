package threadsheet.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The copying of a JRE. The bundles' own tests cover the linking from a JDK. */
class JavaRuntimeTest {
    @TempDir
    Path folder;

    @Test
    void aJreIsCopiedWithItsLicenceAndWithoutWhatIsSpare() throws IOException {
        Path jre = jre("17.0.9", "legal/java.base/LICENSE", "lib/modules", "lib/jvm.lib", "bin/server/classes.jsa");
        assertThat(bundled(jre))
                .containsExactly(
                        "java/bin/java.exe", "java/legal/java.base/LICENSE", "java/lib/modules", "java/release");
    }

    @Test
    void oneWithNoLicenceIsRefused() throws IOException {
        Path jre = jre("17.0.9");
        assertThatThrownBy(() -> bundled(jre)).hasMessageContaining("LICENSE");
    }

    @Test
    void anOldOneIsRefused() throws IOException {
        Path jre = jre("11.0.2", "legal/java.base/LICENSE");
        assertThatThrownBy(() -> bundled(jre)).hasMessageContaining("too old");
    }

    private Path jre(String version, String... files) throws IOException {
        Path home = folder.resolve("jre");
        Files.createFile(Files.createDirectories(home.resolve("bin")).resolve("java.exe"));
        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\nMODULES=\"jdk.charsets\"\n");
        for (String file : files) {
            Files.createDirectories(home.resolve(file).getParent());
            Files.createFile(home.resolve(file));
        }
        return home;
    }

    private List<String> bundled(Path jre) throws IOException {
        Archive archive = new Archive();
        JavaRuntime.forWindows(jre).addTo(archive, "java/");
        archive.write(folder.resolve("bundle.zip"));
        try (ZipFile zip = new ZipFile(folder.resolve("bundle.zip").toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
