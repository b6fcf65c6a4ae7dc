package threadsheet.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import threadsheet.callout.Callout;
import threadsheet.functions.Catalogue;
import threadsheet.functions.Cell;
import threadsheet.functions.SheetFunction;
import threadsheet.thread.Refusal;
import threadsheet.thread.ScrewThread;

/** Any text is read or refused; what is read has a clean form that reads back, and can be asked anything. */
public final class CalloutFuzzer {
    private static final List<SheetFunction> BY_CALLOUT = Stream.of(
                    "THREAD_TABLE",
                    "THREAD_TAP_DRILL",
                    "THREAD_PROFILE",
                    "THREAD_EXPLAIN",
                    "UN_LEAD_VARIATION",
                    "THREAD_DRILL_SIZE")
            .map(name -> Catalogue.embedded().find(name).orElseThrow())
            .toList();

    private CalloutFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        BY_CALLOUT.forEach(function -> function.call(List.of(Cell.of(text))));
        ScrewThread thread;
        try {
            thread = Callout.parse(text).thread();
        } catch (Refusal refused) {
            return;
        }
        ScrewThread again = Callout.parse(thread.designation()).thread();
        if (!again.designation().equals(thread.designation())
                || !again.geometry().equals(thread.geometry())) {
            throw new AssertionError(text + " is " + thread.designation() + ", which reads as " + again.designation());
        }
    }
}
