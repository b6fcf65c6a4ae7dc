package threadsheet.excel;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import threadsheet.functions.Cell;
import threadsheet.functions.Grid;
import threadsheet.functions.Value;

/** XLOPER12 as Excel lays it out on x64, written from Microsoft's documentation and not from the add-in's header. */
final class Xloper {
    static final int SIZE = 32;
    static final int TYPE = 24;
    static final int EXCEL_FREES = 0x1000;
    static final int ADDIN_FREES = 0x4000;

    private Xloper() {}

    /** What the value points to is added to {@code held}. A blank is missing, or inside an array nil. */
    static void write(Pointer at, Value value, boolean inArray, List<Memory> held) {
        at.setMemory(0, SIZE, (byte) 0);
        at.setInt(TYPE, inArray ? 0x100 : 0x80);
        if (value instanceof Grid grid) {
            Memory cells = hold((long) SIZE * grid.size(), held);
            for (int i = 0; i < grid.size(); i++) {
                write(cells.share((long) SIZE * i), grid.cell(i), true, held);
            }
            at.setPointer(0, cells);
            at.write(8, new int[] {grid.rows(), grid.columns()}, 0, 2);
            at.setInt(TYPE, 0x40);
        } else if (value instanceof Cell.Text text) {
            Memory units = hold(2L * (text.value().length() + 1), held);
            units.write(0, ((char) text.value().length() + text.value()).getBytes(StandardCharsets.UTF_16LE), 0, (int)
                    units.size());
            at.setPointer(0, units);
            at.setInt(TYPE, 0x2);
        } else if (value instanceof Cell.Numeric number) {
            at.setDouble(0, number.value());
            at.setInt(TYPE, 0x1);
        } else if (value instanceof Cell.Logical logical) {
            at.setInt(0, logical.value() ? 1 : 0);
            at.setInt(TYPE, 0x4);
        } else if (value instanceof Cell.Failure failure) {
            at.setInt(0, ExcelHost.code(failure));
            at.setInt(TYPE, 0x10);
        }
    }

    static Value read(Pointer at) {
        return switch (at.getInt(TYPE) & ~(EXCEL_FREES | ADDIN_FREES)) {
            case 0x1 -> Cell.of(at.getDouble(0));
            case 0x2 ->
                Cell.of(new String(
                        at.getPointer(0).getByteArray(2, 2 * (at.getPointer(0).getShort(0) & 0xffff)),
                        StandardCharsets.UTF_16LE));
            case 0x4 -> Cell.of(at.getInt(0) != 0);
            case 0x10 -> ExcelHost.error(at.getInt(0));
            case 0x40 -> {
                Grid.Builder grid = new Grid.Builder(16);
                for (long i = 0; i < (long) at.getInt(8) * at.getInt(12); i++) {
                    grid.add((Cell) read(at.getPointer(0).share(SIZE * i)));
                }
                yield grid.build(at.getInt(12));
            }
            default -> Cell.BLANK;
        };
    }

    static Memory hold(long bytes, List<Memory> held) {
        Memory memory = new Memory(bytes);
        held.add(memory);
        return memory;
    }
}
