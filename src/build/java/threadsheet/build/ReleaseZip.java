package threadsheet.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import threadsheet.functions.Version;
import threadsheet.install.Bundle;

/** Packs everything that a user needs into one folder of a zip. */
final class ReleaseZip {
    private ReleaseZip() {}

    static void build(Path project, Path target) throws IOException {
        String name = "threadsheet-" + Version.NUMBER;
        Archive zip =
                new Archive().addExecutable(name + "/threadsheet", Files.readAllBytes(project.resolve("threadsheet")));
        List<Path> files = new ArrayList<>(Stream.of("addin/excel/install.cmd", "threadsheet.cmd", "README.md")
                .map(project::resolve)
                .toList());
        Stream.of(Bundle.JAR, Bundle.EXTENSION, Bundle.xll(64), Bundle.xll(32))
                .map(target::resolve)
                .filter(Files::exists)
                .forEach(files::add);
        for (Path file : files) {
            zip.add(name + "/" + file.getFileName(), Files.readAllBytes(file));
        }
        zip.addFolder(name + "/samples/", project.resolve("samples"))
                .addFolder(name + "/docs/", project.resolve("docs"))
                .write(target.resolve(name + ".zip"));
    }
}
