package threadsheet.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import threadsheet.thread.Edition;
import threadsheet.thread.Unit;

/** The options that {@code show} and {@code table} share. */
final class ThreadOptions {
    @Option(
            names = "--class",
            paramLabel = "CLASS",
            description = "A class, or external or internal, for a callout that lacks it.")
    String threadClass = "";

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            converter = UnitName.class,
            description = "in or mm. Default: each thread's own.")
    @Nullable
    Unit unit;

    @Option(
            names = "--edition",
            paramLabel = "YEAR",
            converter = Year.class,
            description = "Of ASME B1.1: 2003 (default) or 1989.")
    Edition edition = Edition.OF_2003;

    static final class UnitName implements ITypeConverter<Unit> {
        @Override
        public Unit convert(String text) {
            return Unit.named(text.strip()).orElseThrow(() -> new TypeConversionException("use in or mm"));
        }
    }

    static final class Year implements ITypeConverter<Edition> {
        @Override
        public Edition convert(String text) {
            return Edition.ofYear(text.matches("\\d{4}") ? Integer.parseInt(text) : 0)
                    .orElseThrow(() -> new TypeConversionException("use 2003 or 1989"));
        }
    }
}
