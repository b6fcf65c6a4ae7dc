package threadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import threadsheet.callout.Callout;

/** A program that was written against a release must still compile and run. Each jar holds that release's API types. */
class ReleasedApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/api-0.1.0.jar");

    private static List<String> breaks(Path older, Path newer) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(older.toFile(), "older"), new JApiCmpArchive(newer.toFile(), "newer"))) {
            Stream.<List<? extends JApiCompatibility>>of(
                            List.of(type),
                            type.getInterfaces(),
                            type.getConstructors(),
                            type.getMethods(),
                            type.getFields())
                    .flatMap(List::stream)
                    .filter(part -> part.getCompatibilityChanges().stream()
                            .anyMatch(change -> !change.isBinaryCompatible() || !change.isSourceCompatible()))
                    .forEach(part -> breaks.add(type.getFullyQualifiedName() + ": " + part));
        }
        return breaks;
    }

    @Test
    void nothingThatWasReleasedIsGoneOrChanged(@TempDir Path folder) throws URISyntaxException {
        Path classes = Path.of(Callout.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path today = folder.resolve("today.jar");
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf0", today.toString(), "-C", classes.toString(), "threadsheet"))
                .isZero();

        assertThat(breaks(RELEASED, today)).isEmpty();
        assertThat(breaks(today, RELEASED))
                .as("the comparison, run backwards")
                .anyMatch(text -> text.contains("OF_2019"));
    }
}
