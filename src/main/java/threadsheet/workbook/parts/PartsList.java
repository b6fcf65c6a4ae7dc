package threadsheet.workbook.parts;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import threadsheet.shop.TitleBlockRow;
import threadsheet.thread.Edition;
import threadsheet.thread.Unit;
import threadsheet.workbook.FileKind;
import threadsheet.workbook.PoiSettings;

/** A user's list, opened and surveyed, from which a thread table can be written. */
public final class PartsList implements Closeable {
    /** A worksheet's rows, less the header. */
    public static final int MOST_ROWS = 1_048_575;

    static final int MOST_COLUMNS = 1000;

    /** A small workbook can claim a far column in every row, or use one long text in every cell. */
    private static final long MOST_CELLS = 50_000_000;

    private static final long MOST_CHARACTERS = 300_000_000;

    private final RowSource source;
    private final Closeable resource;
    private final Layout layout;
    private final SplitCallouts splitCallouts;
    private int rows;
    private int width;
    private long characters;
    private boolean ascii = true;

    /** Told of each row as it is written. */
    public interface Listener {
        void written(int done, int listRow, TitleBlockRow row);
    }

    private PartsList(Path file, RowSource source, Closeable resource, ListOptions options, Consumer<String> remarks)
            throws IOException {
        this.source = source;
        this.resource = resource;
        layout = Layout.find(source.sample(), options, remarks);
        splitCallouts = new SplitCallouts(layout, source instanceof TextList text && text.delimiter() == ',');
        ListRow header = layout.header();
        if (header != null) {
            survey(header);
        }
        readData(row -> {
            survey(row);
            if (++rows > MOST_ROWS || width > MOST_COLUMNS) {
                throw FileKind.tooLarge(file, "1,048,575 rows and 1,000 columns");
            }
            if ((long) rows * width > MOST_CELLS || characters > MOST_CHARACTERS) {
                throw FileKind.tooLarge(file, "50 million cells and 300 million characters");
            }
            return true;
        });
    }

    /** {@code remarks} hears of each guess that a flag could settle; a real doubt is refused. */
    public static PartsList open(Path file, ListOptions options, Consumer<String> remarks) throws IOException {
        PoiSettings.apply();
        FileKind kind = FileKind.of(file);
        if (kind != FileKind.XLSX) {
            RowSource source = kind == FileKind.TEXT
                    ? TextList.open(file, options, remarks)
                    : WorkbookLists.choose(
                            file,
                            kind == FileKind.ODS ? OdsLists.of(file) : WorkbookLists.ofXls(file),
                            options.sheet());
            return new PartsList(file, source, () -> {}, options, remarks);
        }
        XlsxLists workbook = new XlsxLists(file);
        try {
            return new PartsList(
                    file, WorkbookLists.choose(file, workbook.sheets(), options.sheet()), workbook, options, remarks);
        } catch (IOException e) {
            workbook.close();
            throw e;
        }
    }

    public int rows() {
        return rows;
    }

    /** Writes the user's other columns, then the thread table's. A null unit is each thread's own. */
    public void write(
            TableFormat format,
            OutputStream out,
            String fallbackClass,
            Edition edition,
            @Nullable Unit unit,
            Listener listener)
            throws IOException {
        try (TableWriter writer = format.open(out, headings(), ascii)) {
            int[] done = {0};
            readData(row -> {
                TitleBlockRow thread = threadRow(row, fallbackClass, edition, unit);
                List<ListCell> cells = new ArrayList<>(width + TitleBlockRow.HEADINGS.size());
                for (int column = 0; column < width; column++) {
                    if (column != layout.calloutColumn()) {
                        cells.add(row.cell(column));
                    }
                }
                cells.addAll(thread.cells(ListCell::of, ListCell::of));
                writer.row(cells);
                listener.written(++done[0], row.number(), thread);
                return true;
            });
            writer.finish();
        }
    }

    @Override
    public void close() throws IOException {
        resource.close();
    }

    private TitleBlockRow threadRow(ListRow row, String fallbackClass, Edition edition, @Nullable Unit unit) {
        ListCell callout = row.cell(layout.calloutColumn());
        List<String> fallbacks = layout.classes(row);
        fallbacks.add(fallbackClass);
        if (callout.isEmpty()) {
            return TitleBlockRow.BLANK;
        }
        return splitCallouts
                .doubt(row)
                .map(reason -> TitleBlockRow.refused(callout.text(), reason))
                .orElseGet(() -> TitleBlockRow.of(callout.text(), fallbacks, edition, unit));
    }

    /** Every heading is there and is unique, since JSON makes keys of them. */
    private List<String> headings() {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(TitleBlockRow.HEADINGS);
        List<String> headings = new ArrayList<>();
        ListRow header = layout.header();
        for (int column = 0; column < width; column++) {
            if (column != layout.calloutColumn()) {
                String heading = header == null || header.cell(column).isEmpty()
                        ? "Column " + Layout.letter(column)
                        : header.cell(column).word();
                while (!taken.add(heading)) {
                    heading += " (" + Layout.letter(column) + ")";
                }
                headings.add(heading);
            }
        }
        headings.addAll(TitleBlockRow.HEADINGS);
        return headings;
    }

    private void readData(RowSource.Visitor visitor) throws IOException {
        source.read(row -> row.number() < layout.firstRow() || row.width() == 0 || visitor.visit(row));
    }

    private void survey(ListRow row) {
        width = Math.max(width, row.width());
        for (ListCell cell : row.cells()) {
            characters += cell.text().length();
            for (int i = 0; ascii && i < cell.text().length(); i++) {
                ascii = cell.text().charAt(i) < 0x80;
            }
        }
    }
}
