package threadsheet.metric.reading;

import java.util.List;
import threadsheet.notation.CalloutText;
import threadsheet.notation.Notation;
import threadsheet.notation.Reading;
import threadsheet.notation.Word;
import threadsheet.notation.Words;

/** ISO metric callouts. */
public enum MetricNotation implements Notation {
    INSTANCE;

    @Override
    public String title() {
        return "metric";
    }

    @Override
    public List<Words> words() {
        return List.of(Words.joining(Word.PREFIX, "M"));
    }

    @Override
    public Reading read(CalloutText text) {
        return new MetricGrammar(text).read();
    }
}
