package threadsheet.workbook;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import threadsheet.files.AtomicFile;
import threadsheet.functions.Catalogue;
import threadsheet.functions.Cell;
import threadsheet.thread.Refusal;

/** A workbook file, recalculated in memory. The file itself is never changed. */
public final class Recalculation implements Closeable {
    private final XSSFWorkbook workbook;
    private final StoredNames names;
    private final Calculation calculation;

    /** The defined names, in capitals, that call our functions. */
    private final Set<String> namesNeedingAddIn = new TreeSet<>();

    /** The formulas that call our functions, by themselves or through such a name. */
    private final List<Formula> ours = new ArrayList<>();

    private Recalculation(XSSFWorkbook workbook, Catalogue catalogue) {
        this.workbook = workbook;
        names = new StoredNames(catalogue);
        names.makePortable(workbook);
        calculation = Calculation.of(workbook, catalogue);
        findOurs();
    }

    public static Recalculation open(Path file, Catalogue catalogue) throws IOException {
        if (FileKind.of(file) != FileKind.XLSX) {
            throw new IOException(file + " is corrupt, or is no .xlsx workbook. Save it as .xlsx first.");
        }
        XSSFWorkbook workbook;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            workbook = new XSSFWorkbook(withoutCalculationChain(OPCPackage.open(in)));
        } catch (IOException | InvalidFormatException | RuntimeException e) {
            throw FileKind.corrupt(file, e);
        }
        return new Recalculation(workbook, catalogue);
    }

    /** A line for each cell whose stored value is no longer right. */
    public List<String> staleCells() {
        List<String> lines = new ArrayList<>();
        for (Formula formula : calculation.formulas()) {
            formula.forEachCell((row, column) -> {
                Cell stored = formula.stored(row, column);
                Cell right = formula.value(row, column);
                if (!StoredValues.agree(stored, right)) {
                    lines.add(formula.reference(row, column).formatAsString() + ": stored " + shown(stored)
                            + ", should be " + shown(right));
                }
            });
        }
        return lines;
    }

    /** See {@link Calculation#problems}. */
    public List<String> problems() {
        return calculation.problems();
    }

    /** A line for each cell in which one of our formulas gives an error. */
    public List<String> errors() {
        List<String> lines = new ArrayList<>();
        for (Formula formula : ours) {
            formula.forEachCell((row, column) -> {
                if (formula.result != null && formula.value(row, column) instanceof Cell.Failure failure) {
                    lines.add(formula.reference(row, column).formatAsString() + " is " + failure.display() + " "
                            + failure.reason());
                }
            });
        }
        return lines;
    }

    public Set<String> namesNeedingAddIn() {
        return Collections.unmodifiableSet(namesNeedingAddIn);
    }

    /** Writes the workbook with fresh values; to freeze is to replace our formulas by theirs. */
    public void write(Path out, boolean freeze) throws IOException {
        calculation.store();
        for (Formula formula : freeze ? ours : List.<Formula>of()) {
            // One that has no value at all is better kept than emptied.
            if (formula.result != null || !(StoredValues.read(formula.anchor) instanceof Cell.Blank)) {
                formula.forEachCell((row, column) ->
                        StoredValues.writeConstant(Calculation.cell(formula, row, column), formula.value(row, column)));
            }
        }
        AtomicFile.write(out, workbook::write);
    }

    @Override
    public void close() {
        workbook.getPackage().revert();
    }

    /** Excel calls a file corrupt if this index lists a cell that is now frozen, and rebuilds it if it is missing. */
    private static OPCPackage withoutCalculationChain(OPCPackage file) {
        file.getPartsByContentType(XSSFRelation.CALC_CHAIN.getContentType()).forEach(file::removePart);
        for (var part : file.getPartsByName(Pattern.compile("/xl/workbook\\.xml"))) {
            try {
                part.getRelationshipsByType(XSSFRelation.CALC_CHAIN.getRelation())
                        .forEach(link -> part.removeRelationship(link.getId()));
            } catch (InvalidFormatException e) {
                throw new IllegalArgumentException(e);
            }
        }
        return file;
    }

    private void findOurs() {
        for (int known = -1; known < namesNeedingAddIn.size(); ) {
            known = namesNeedingAddIn.size();
            for (XSSFName name : workbook.getAllNames()) {
                if (name.getRefersToFormula() != null
                        && names.needsAddIn(name.getRefersToFormula(), namesNeedingAddIn)) {
                    namesNeedingAddIn.add(name.getNameName().toUpperCase(Locale.ROOT));
                }
            }
        }
        for (Formula formula : calculation.formulas()) {
            if (names.needsAddIn(formula.sharedText(), namesNeedingAddIn)) {
                ours.add(formula);
            }
        }
    }

    private static String shown(Cell cell) {
        return cell instanceof Cell.Blank
                ? "nothing"
                : cell instanceof Cell.Text text ? Refusal.quote(text.value()) : cell.display();
    }
}
