package threadsheet.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import threadsheet.Needs;
import threadsheet.server.Sandbox;

/** The Excel installer's logic, on a registry in memory. */
class ExcelInstallIT {
    private static final String EXCEL = "HKCU\\Software\\Microsoft\\Office\\16.0\\Excel";

    private static final class MemoryRegistry implements Registry {
        final Map<String, Map<String, String>> keys = new HashMap<>();

        @Override
        public Map<String, String> values(String key) {
            return Map.copyOf(keys.getOrDefault(key, Map.of()));
        }

        @Override
        public List<String> subkeys(String key) {
            return keys.keySet().stream()
                    .filter(each -> each.startsWith(key + "\\"))
                    .map(each -> each.substring(key.length() + 1).split("\\\\", -1)[0])
                    .distinct()
                    .toList();
        }

        @Override
        public void set(String key, String name, String value) {
            keys.computeIfAbsent(key, missing -> new HashMap<>()).put(name, value);
        }

        @Override
        public void delete(String key, String name) {
            keys.get(key).remove(name);
        }
    }

    @TempDir
    Path folder;

    private final MemoryRegistry registry = new MemoryRegistry();
    private final List<Finding> findings = new ArrayList<>();
    private Sandbox sandbox;
    private Path program;
    private boolean excelIsOpen;

    @BeforeEach
    void unpack() throws IOException {
        sandbox = new Sandbox(folder.resolve("Jürgen M"));
        program = Bundle.installed(sandbox.state).folder();
        Files.copy(Sandbox.JAR, folder.resolve(Bundle.JAR));
        Files.write(folder.resolve(Bundle.xll(32)), header(32));
        Files.write(folder.resolve(Bundle.xll(64)), header(64));
    }

    @AfterEach
    void stop() {
        sandbox.close();
    }

    private static byte[] header(int bits) {
        return ByteBuffer.allocate(256)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0x3c, 128)
                .putInt(128, 0x4550)
                .putShort(132, (short) (bits == 32 ? 0x14c : 0x8664))
                .array();
    }

    private Excel excel(int bits) throws IOException {
        Path exe =
                Files.write(Files.createDirectories(folder.resolve("Office16")).resolve("EXCEL.EXE"), header(bits));
        registry.set("HKLM\\Software\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe", "", exe.toString());
        return new Excel(
                registry,
                ExcelProgram.find(registry).orElseThrow(),
                () -> excelIsOpen,
                new Bundle(folder),
                sandbox.state);
    }

    private String diagnosis(int bits) throws IOException {
        findings.clear();
        excel(bits).diagnose(findings::add);
        return findings.toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 64})
    void installsTheRightXllBesideOtherAddInsTwiceAndRemovesIt(int bits) throws IOException {
        Map<String, String> others =
                Map.of("OPEN", "/R \"C:\\solver.xlam\"", "OPEN1", "\"C:\\not-threadsheet64.xll\"", "Pos", "1,2");
        others.forEach((name, value) -> registry.set(EXCEL + "\\Options", name, value));
        excel(bits).install(findings::add);
        excel(bits).install(findings::add);
        assertThat(findings)
                .noneMatch(finding -> finding.level() == Finding.Level.PROBLEM)
                .anyMatch(finding -> finding.text().contains("0.2164"));
        assertThat(registry.values(EXCEL + "\\Options"))
                .hasSize(4)
                .containsAllEntriesOf(others)
                .containsEntry("OPEN2", "/R \"" + program.resolve(Bundle.xll(bits)) + "\"");
        assertThat(program.toFile().list())
                .containsExactlyInAnyOrder(Bundle.xll(bits), Bundle.JAR, Bundle.JAVA_HOME_FILE);

        excel(bits).uninstall(findings::add);
        excel(bits).uninstall(findings::add);
        assertThat(registry.values(EXCEL + "\\Options")).isEqualTo(others);
        assertThat(program).doesNotExist();
    }

    @Test
    void takesThePlaceOfAnOlderVersionAndLeavesNoGap() throws IOException {
        for (int i = 0; i <= 11; i++) {
            registry.set(
                    EXCEL + "\\Options",
                    i == 0 ? "OPEN" : "OPEN" + i,
                    i == 1 || i == 5 ? "/R \"C:\\Old\\ThreadSheet32.xll\"" : "other " + i);
        }
        Files.writeString(Files.createDirectories(program).resolve(Bundle.JAR), "older");
        long olderServer = sandbox.start().pid();
        excel(64).install(findings::add);
        assertThat(registry.values(EXCEL + "\\Options"))
                .hasSize(11)
                .containsEntry("OPEN5", "other 6")
                .containsEntry("OPEN10", "other 11");
        assertThat(registry.values(EXCEL + "\\Options").get("OPEN1")).contains(Bundle.xll(64));
        assertThat(program.resolve(Bundle.JAR)).hasSameBinaryContentAs(Sandbox.JAR);
        assertThat(Sandbox.isRunning(olderServer)).isFalse();

        excel(64).uninstall(findings::add);
        assertThat(registry.values(EXCEL + "\\Options"))
                .hasSize(10)
                .containsEntry("OPEN1", "other 2")
                .containsEntry("OPEN9", "other 11");
    }

    @Test
    void changesNothingWhileExcelIsOpen() {
        excelIsOpen = true;
        assertThatThrownBy(() -> excel(64).install(findings::add)).hasMessageContaining("close Excel");
        assertThat(registry.values(EXCEL + "\\Options")).isEmpty();
    }

    @Test
    void doctorNamesEachCauseAndItsCure() throws IOException {
        Needs.that(!Programs.WINDOWS, "a file stands in for the download mark");
        assertThat(diagnosis(64)).contains("not registered", "install.cmd");
        excel(64).install(findings::add);
        assertThat(diagnosis(64)).doesNotContain("PROBLEM");
        assertThat(diagnosis(32)).contains("Excel is 32-bit", "wrong file format");
        Files.delete(program.resolve(Bundle.JAR));
        assertThat(diagnosis(64)).contains("threadsheet.jar is missing");
        Files.writeString(program.resolve(Bundle.xll(64) + ":Zone.Identifier"), "");
        assertThat(diagnosis(64)).contains("marked as downloaded", "Unblock");
        Files.delete(program.resolve(Bundle.xll(64)));
        assertThat(diagnosis(64)).contains("antivirus");
        registry.set(EXCEL + "\\Resiliency\\DisabledItems", "1A2B", "\1\0c:\\x\\threadsheet64.xll\0");
        assertThat(diagnosis(64)).contains("Disabled Items");
    }
}
