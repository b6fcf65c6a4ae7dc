package threadsheet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import threadsheet.callout.Families;
import threadsheet.shop.Coating;
import threadsheet.thread.Form;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Families.class.getProtectionDomain().getCodeSource().getLocation());

    /** The families that others are defined from, as UNJ is from Unified. */
    private static final List<String> BASE_FAMILIES = List.of("unified", "metric");

    private static final List<String> FAMILIES = Families.all().stream()
            .map(family -> top(family.getClass().getPackageName()))
            .distinct()
            .toList();

    /** A package may use those on earlier lines only. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("thread", "files"),
            List.of("family"),
            List.of("notation"),
            BASE_FAMILIES,
            FAMILIES.stream().filter(family -> !BASE_FAMILIES.contains(family)).toList(),
            List.of("callout"),
            List.of("shop"),
            List.of("functions"),
            List.of("server", "web"),
            List.of("workbook", "calc"),
            List.of("install"),
            List.of("cli", "build"));

    private static String top(String packageName) {
        return packageName.split("\\.", -1)[1];
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "threadsheet." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsLayer() {
        classes()
                .that()
                .resideInAPackage("threadsheet..")
                .should()
                .resideInAnyPackage(packages(LAYERS.stream().flatMap(List::stream)))
                .check(PRODUCT);
    }

    /** Outside the families, only their list knows one, and what serves the UN_ functions or Table 2 knows Unified. */
    @Test
    void nothingTestsForAFamily() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(FAMILIES.stream()))
                .and()
                .doNotBelongToAnyOf(Families.class, Coating.class)
                .and()
                .haveNameNotMatching("threadsheet\\.(callout|callout.reader|functions)\\.Unified.*|.*SeriesSample")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(FAMILIES.stream()))
                .check(PRODUCT);
        assertThat(PRODUCT.get(Coating.class).getInstanceofChecks()).isEmpty();
        noClasses()
                .that()
                .resideOutsideOfPackages("threadsheet.thread", "threadsheet.family")
                .should()
                .callMethod(Form.class, "isSixtyDegree")
                .check(PRODUCT);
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
                .resideInAnyPackage(packages(LAYERS.stream().limit(7).flatMap(List::stream)))
                .check(PRODUCT);
    }
}
