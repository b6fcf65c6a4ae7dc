package threadsheet.build;

import java.io.IOException;
import java.nio.file.Path;
import threadsheet.functions.Catalogue;

/** Builds everything that follows the jar. */
public final class Outputs {
    private Outputs() {}

    /** Takes the project's folder. */
    public static void main(String[] arguments) throws IOException {
        Path project = Path.of(arguments[0]);
        Path target = project.resolve("target");
        Catalogue catalogue = Catalogue.embedded();
        CalcExtension.build(catalogue, project, target);
        new ExcelAddIn(catalogue, project, target.resolve("excel")).buildForWindows(target);
        ReleaseZip.build(project, target);
    }
}
