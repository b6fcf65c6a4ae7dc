package threadsheet.callout;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import threadsheet.callout.reader.CalloutReader;
import threadsheet.notation.Reading;
import threadsheet.thread.Edition;
import threadsheet.thread.Limits;
import threadsheet.thread.ScrewThread;

/**
 * A thread as read from text.
 *
 * <pre>{@code
 * Callout.parse("1/4-20 UNC-2A").thread().limits().get(Limit.PITCH_MAX)   // 0.2164
 * }</pre>
 *
 * @param caveat where the thread is not quite what the text says, such as 1-14 UNS for 1-14 UNF
 */
public record Callout(ScrewThread thread, @Nullable String caveat) {

    /** Reads a callout as an engineer would, or refuses it with the cause. */
    public static Callout parse(String text) {
        return of(CalloutReader.read(text));
    }

    static Callout of(Reading reading) {
        return new Callout(reading.thread(), reading.caveats().isEmpty() ? null : String.join(" ", reading.caveats()));
    }

    /** The same reading with its thread narrowed, as by a class. */
    public Callout with(ScrewThread narrowed) {
        return new Callout(narrowed, caveat);
    }

    /** Everything to know before relying on the limits, as sentences; refused where there are no limits. */
    public List<String> caveats(Edition edition) {
        return caveats(thread.limits(edition), edition);
    }

    /** The same, for a caller that has the thread's limits already. */
    public List<String> caveats(Limits limits, Edition edition) {
        Set<String> caveats = new LinkedHashSet<>();
        if (caveat != null) {
            caveats.add(caveat);
        }

        caveats.addAll(thread.caveats(edition));
        limits.gaps().forEach((limit, reason) -> {
            if (!limits.isReference(limit)) {
                caveats.add(reason);
            }
        });
        return List.copyOf(caveats);
    }
}
