package threadsheet.callout;

import threadsheet.thread.Refusal;

/** Reads what comes before the size, and hands the rest to the grammar of its family. */
final class CalloutReader {
    private final String text;
    private final Tokens tokens;
    private final HoleNote note;
    private final Additions additions = new Additions();

    CalloutReader(String text) {
        this.text = text;
        this.tokens = Tokenizer.read(text);
        this.note = new HoleNote(tokens);
    }

    Callout any() {
        try {
            if (startsMetric()) {
                return new MetricGrammar(tokens, note, additions).read();
            }
            InchCallout callout = InchGrammar.read(tokens, note, additions);
            return callout.isUnified()
                    ? new UnifiedReading(callout, true).read()
                    : new Callout(PowerThreadReading.read(callout), null);
        } catch (Refusal refusal) {
            throw Misreadings.explain(text, tokens, refusal);
        }
    }

    /** The parts of a Unified callout, which may still lack its pitch. */
    InchCallout unified() {
        try {
            InchCallout callout = startsMetric() ? null : InchGrammar.read(tokens, note, additions);
            if (callout == null || !callout.isUnified()) {
                throw Refusal.unreadable(Refusal.quote(text) + " is no Unified thread. For metric, ACME and buttress"
                        + " callouts use the THREAD_ functions, such as THREAD_PD_MAX.");
            }
            return callout;
        } catch (Refusal refusal) {
            throw Misreadings.explain(text, tokens, refusal);
        }
    }

    private boolean startsMetric() {
        boolean more = true;
        while (more) {
            more = note.skipBefore() || additions.read(tokens);
        }
        return tokens.at(Word.METRIC, Word.NUMBER);
    }
}
