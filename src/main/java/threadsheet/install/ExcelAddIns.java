package threadsheet.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The add-ins that one version of Excel opens: the values OPEN, OPEN1, OPEN2 and so on, which must have no gap. */
final class ExcelAddIns {
    private static final Pattern OPEN = Pattern.compile("OPEN(\\d{0,6})", Pattern.CASE_INSENSITIVE);
    private static final Pattern OURS =
            Pattern.compile("(?:^|[\\\\/\"])threadsheet(32|64)\\.xll", Pattern.CASE_INSENSITIVE);

    private final Registry registry;
    private final String excel;

    ExcelAddIns(Registry registry, String version) {
        this.registry = registry;
        this.excel = "HKCU\\Software\\Microsoft\\Office\\" + version + "\\Excel";
    }

    /** The paths under which some version of our add-in is registered. */
    List<String> ours() throws IOException {
        return entries().values().stream()
                .filter(OURS.asPredicate())
                .map(entry -> entry.replaceAll("^(/\\w +)*\"?|\"$", ""))
                .toList();
    }

    /** Takes the place of any earlier entry of ours. */
    void register(Path xll) throws IOException {
        String entry = "/R \"" + xll + "\"";
        List<String> wanted = new ArrayList<>(entries().values());
        int place = (int) wanted.stream().takeWhile(OURS.asPredicate().negate()).count();
        wanted.removeIf(OURS.asPredicate());
        wanted.add(place, entry);
        store(wanted);
    }

    void unregister() throws IOException {
        if (!ours().isEmpty()) {
            store(entries().values().stream()
                    .filter(OURS.asPredicate().negate())
                    .toList());
        }
    }

    /** Excel switches off an add-in that was loaded when it crashed. */
    boolean isDisabled() throws IOException {
        return registry.values(excel + "\\Resiliency\\DisabledItems").values().stream()
                .anyMatch(OURS.asPredicate());
    }

    /** By name, in Excel's order. */
    private Map<String, String> entries() throws IOException {
        Map<String, String> entries =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(String.CASE_INSENSITIVE_ORDER));
        registry.values(excel + "\\Options").forEach((name, value) -> {
            if (OPEN.matcher(name).matches()) {
                entries.put(name, value);
            }
        });
        return entries;
    }

    /** Writes before it deletes, so that a failure half way loses nobody's add-in. */
    private void store(List<String> wanted) throws IOException {
        Map<String, String> left = entries();
        for (int i = 0; i < wanted.size(); i++) {
            String name = i == 0 ? "OPEN" : "OPEN" + i;
            if (!wanted.get(i).equals(left.remove(name))) {
                registry.set(excel + "\\Options", name, wanted.get(i));
            }
        }
        for (String name : left.keySet()) {
            registry.delete(excel + "\\Options", name);
        }
    }
}
