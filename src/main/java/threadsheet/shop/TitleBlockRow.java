package threadsheet.shop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import threadsheet.callout.Callout;
import threadsheet.thread.Edition;
import threadsheet.thread.Length;
import threadsheet.thread.Limit;
import threadsheet.thread.Limits;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;
import threadsheet.thread.Side;
import threadsheet.thread.Unit;

/**
 * One row of the thread table on a drawing.
 *
 * @param lengths the allowance and the six limits, empty where one does not apply
 * @param side empty, like the unit, in a row that has no limits
 * @param note the caveats, or the reason why there are no limits
 */
public record TitleBlockRow(
        String thread, String side, List<Optional<Length>> lengths, String tapDrill, String unit, String note) {

    public static final List<String> HEADINGS = List.of(
            "Thread",
            "Side",
            "Allowance",
            "Major max",
            "Major min",
            "Pitch dia max",
            "Pitch dia min",
            "Minor max",
            "Minor min",
            "Tap drill",
            "Unit",
            "Note");

    private static final List<Optional<Length>> NO_LENGTHS =
            Collections.nCopies(1 + Limit.ALL.size(), Optional.empty());

    public static final TitleBlockRow BLANK = refused("", "");

    /**
     * The row for a callout as typed.
     *
     * @param fallbacks classes or sides, each used only while the callout still lacks one
     * @param unit null for the thread's own
     */
    public static TitleBlockRow of(String typed, List<String> fallbacks, Edition edition, @Nullable Unit unit) {
        try {
            Callout callout = Callout.parse(typed);
            ScrewThread thread = callout.thread();
            for (String fallback : fallbacks) {
                thread = filledIn(thread, fallback);
            }
            return of(callout.with(thread), edition, unit == null ? thread.unit() : unit);
        } catch (Refusal refusal) {
            return refused(typed, refusal.reason());
        }
    }

    private static ScrewThread filledIn(ScrewThread thread, String classOrSide) {
        try {
            return thread.side().isPresent() || classOrSide.isEmpty() ? thread : thread.withClassOrSide(classOrSide);
        } catch (Refusal refusal) {
            // A class that is meant for other rows is no fault of a callout that lacks only its side.
            if (thread.hasClass()) {
                return thread;
            }
            throw refusal;
        }
    }

    private static TitleBlockRow of(Callout callout, Edition edition, Unit unit) {
        ScrewThread thread = callout.thread();
        Limits limits = thread.limits(edition);
        List<Optional<Length>> lengths = new ArrayList<>(NO_LENGTHS.size());
        lengths.add(Optional.of(limits.allowance().in(unit)));
        for (Limit limit : Limit.ALL) {
            lengths.add(limits.binds(limit) ? Optional.of(limits.get(limit).in(unit)) : Optional.empty());
        }
        boolean tapped = limits.side() == Side.INTERNAL && limits.has(Limit.MINOR_MAX);
        String drill = tapped
                ? TapDrills.usual(thread, TapDrills.usualSet(thread), edition).name()
                : "";
        String note = String.join(" ", callout.caveats(limits, edition));
        return new TitleBlockRow(thread.designation(), limits.side().word(), lengths, drill, unit.symbol(), note);
    }

    /** A callout with no limits keeps its place, as it was typed. */
    public static TitleBlockRow refused(String typed, String reason) {
        return new TitleBlockRow(typed, "", NO_LENGTHS, "", "", reason);
    }

    public boolean isRefused() {
        return side.isEmpty() && !note.isEmpty();
    }

    /** The row under {@link #HEADINGS}, with each cell made by one of the two functions. */
    public <T> List<T> cells(Function<String, T> text, Function<Length, T> number) {
        List<T> cells = new ArrayList<>(HEADINGS.size());
        cells.add(text.apply(thread));
        cells.add(text.apply(side));
        for (Optional<Length> length : lengths) {
            cells.add(length.isPresent() ? number.apply(length.get()) : text.apply(""));
        }
        cells.add(text.apply(tapDrill));
        cells.add(text.apply(unit));
        cells.add(text.apply(note));
        return cells;
    }
}
