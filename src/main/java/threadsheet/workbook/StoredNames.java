package threadsheet.workbook;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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

    private Optional<SheetFunction> ours(@Nullable String name, @Nullable String bracket) {
        return name == null || bracket == null
                ? Optional.empty()
                : catalogue.find(name.substring(name.lastIndexOf('.') + 1));
    }
}
