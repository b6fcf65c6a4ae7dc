package threadsheet.workbook.parts;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Comma-separated UTF-8. */
final class CsvTable implements TableWriter {
    private final CSVPrinter printer;

    CsvTable(Writer out, List<String> headings, boolean ascii) throws IOException {
        // Without the mark, Excel reads other letters in the local code page.
        out.write(ascii ? "" : "\ufeff");
        printer = new CSVPrinter(out, CSVFormat.DEFAULT);
        row(headings.stream().map(ListCell::of).toList());
    }

    @Override
    public void row(List<ListCell> cells) throws IOException {
        for (ListCell cell : cells) {
            // A spreadsheet would run such a text as a formula.
            String start = cell.text().stripLeading();
            boolean likeFormula = !cell.isNumber() && !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
            printer.print(likeFormula ? "'" + cell.text() : cell.text());
        }
        printer.println();
    }

    @Override
    public void finish() throws IOException {
        printer.flush();
    }
}
