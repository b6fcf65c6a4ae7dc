package threadsheet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use those on earlier lines only. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("thread", "files"),
            List.of("unified", "metric", "acme", "buttress"),
            List.of("callout"),
            List.of("shop"),
            List.of("functions"),
            List.of("server"),
            List.of("workbook", "calc"),
            List.of("install"),
            List.of("cli", "build"));

    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "threadsheet." + name + "..").toArray(String[]::new);
    }

    @Test
    void dependenciesPointUpTheList() {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            for (String name : LAYERS.get(layer)) {
                Stream<String> forbidden =
                        LAYERS.stream().skip(layer).flatMap(List::stream).filter(other -> !other.equals(name));
                noClasses()
                        .that()
                        .resideInAPackage("threadsheet." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(forbidden))
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void theServerNeverLoadsPoi() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(Stream.of("workbook", "install", "cli", "build")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache..", "picocli..", "com.sun.jna..")
                .check(PRODUCT);
    }

    @Test
    void theCalcBridgeKnowsNothingAboutThreads() {
        noClasses()
                .that()
                .resideInAPackage("threadsheet.calc")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(LAYERS.stream().limit(4).flatMap(List::stream)))
                .check(PRODUCT);
    }
}
