package threadsheet.workbook;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import threadsheet.functions.Catalogue;
import threadsheet.functions.SheetFunction;

/** Finds our functions in the text of a formula, under any prefix that a spreadsheet program has given them. */
public final class StoredNames {
    /** A name, with the add-in's path that may stand before it; or a quoted or bracketed stretch to pass over. */
    private static final Pattern PIECE = Pattern.compile(
            "(?:(?:'[^']*\\.xll'|\\[\\d+]|[\\w.]+\\.xll)!)?(?<name>[\\p{L}_\\\\][\\p{L}\\p{N}_.]*+)(?<call>\\s*\\()?"
                    + "|\"[^\"]*+\"|'[^']*+'|\\[[^\\]]*+]",
            Pattern.CASE_INSENSITIVE);

    private final Catalogue catalogue;

    public StoredNames(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** The formula with each of our functions under its one portable name. */
    public String portable(String formula) {
        return PIECE.matcher(formula)
                .replaceAll(piece -> Matcher.quoteReplacement(ours(piece.group(1), piece.group(2))
                        .map(function -> SheetFunction.STORED_PREFIX + function.name() + "(")
                        .orElse(piece.group())));
    }

    /** Does that to every formula of a workbook: in cells, conditional formats, validations and defined names. */
    void makePortable(XSSFWorkbook workbook) {
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                row.forEach(cell -> makePortable(((XSSFCell) cell).getCTCell().getF(), (XSSFSheet) sheet));
            }
            CTWorksheet xml = ((XSSFSheet) sheet).getCTWorksheet();
            xml.getConditionalFormattingList()
                    .forEach(format -> format.getCfRuleList().forEach(rule -> {
                        for (int i = 0; i < rule.sizeOfFormulaArray(); i++) {
                            rule.setFormulaArray(i, portable(rule.getFormulaArray(i)));
                        }
                    }));
            if (xml.isSetDataValidations()) {
                xml.getDataValidations().getDataValidationList().forEach(rule -> {
                    if (rule.isSetFormula1()) {
                        rule.setFormula1(portable(rule.getFormula1()));
                    }
                    if (rule.isSetFormula2()) {
                        rule.setFormula2(portable(rule.getFormula2()));
                    }
                });
            }
        }
        // POI's own setter parses the text, and refuses what it cannot read.
        if (workbook.getCTWorkbook().isSetDefinedNames()) {
            workbook.getCTWorkbook()
                    .getDefinedNames()
                    .getDefinedNameList()
                    .forEach(name -> name.setStringValue(portable(name.getStringValue())));
        }
    }

    /** Whether the formula calls one of our functions, or uses one of these defined names, given in capitals. */
    boolean needsAddIn(String formula, Set<String> definedNames) {
        Matcher piece = PIECE.matcher(formula);
        while (piece.find()) {
            String name = piece.group("name");
            if (ours(name, piece.group("call")).isPresent()
                    || (name != null && definedNames.contains(name.toUpperCase(Locale.ROOT)))) {
                return true;
            }
        }
        return false;
    }

    private void makePortable(@Nullable CTCellFormula formula, XSSFSheet sheet) {
        if (formula != null && !formula.getStringValue().isEmpty()) {
            formula.setStringValue(portable(formula.getStringValue()));
            // POI works a shared formula out from a copy of its own.
            if (formula.isSetSi() && sheet.getSharedFormula((int) formula.getSi()) != null) {
                sheet.getSharedFormula((int) formula.getSi()).setStringValue(formula.getStringValue());
            }
        }
    }

    private Optional<SheetFunction> ours(@Nullable String name, @Nullable String bracket) {
        return name == null || bracket == null
                ? Optional.empty()
                : catalogue.find(name.substring(name.lastIndexOf('.') + 1));
    }
}
