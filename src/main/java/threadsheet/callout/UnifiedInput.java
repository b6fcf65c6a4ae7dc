package threadsheet.callout;

import threadsheet.thread.Fixed;
import threadsheet.thread.Inches;
import threadsheet.thread.Refusal;
import threadsheet.unified.Series;
import threadsheet.unified.StandardSeries;

/** A Unified thread given in pieces, as the UN_ functions take it: a size or a callout, then perhaps a pitch. */
public final class UnifiedInput {
    private final InchCallout callout;
    private final boolean wholeCallout;

    private UnifiedInput(InchCallout callout) {
        this.callout = callout;
        this.wholeCallout = callout.tpi != 0 || callout.family != null;
    }

    /** Inches, or a screw number if the pitch turns out to fit that screw. */
    public static UnifiedInput ofSize(double size) {
        return new UnifiedInput(new InchCallout(WrittenSize.of(size), new Additions()));
    }

    /** A text size or a whole callout. */
    public static UnifiedInput ofText(String text) {
        return new UnifiedInput(new CalloutReader(text).unified());
    }

    public void addPitch(double threadsPerInch) {
        if (callout.size.kind() == WrittenSize.Kind.INCHES) {
            // A bad size is the likelier cause, so it is named first.
            callout.size.asInches();
        }
        long tpi = Inches.threadsPerInch(threadsPerInch);
        if (callout.tpi != 0 && callout.tpi != tpi) {
            throw Refusal.unreadable("The callout has " + Fixed.text(callout.tpi) + " threads per inch, but tpi is "
                    + Fixed.text(tpi) + ". Leave tpi empty, or correct one of them.");
        }
        callout.tpi = tpi;
    }

    /** Takes {@code 20}, {@code UNC} or {@code 8-UN}. */
    public void addPitch(String text) {
        PitchText pitch = PitchText.parse(text);
        if (pitch.tpi != 0) {
            addPitch(Fixed.toDouble(pitch.tpi));
        }
        if (callout.series.isEmpty()) {
            callout.series = pitch.series;
        } else if (!pitch.series.isEmpty()
                && UnifiedReading.series(pitch.series) != UnifiedReading.series(callout.series)) {
            throw Refusal.unreadable("The callout says " + callout.series + ", but tpi says " + pitch.series
                    + ". Leave tpi empty, or correct one of them.");
        }
    }

    public Callout read() {
        return new UnifiedReading(callout, wholeCallout).read();
    }

    /** The threads per inch that the size has in a series, whatever pitch a callout gave it. */
    public double threadsPerInchIn(String seriesText) {
        PitchText pitch = PitchText.parse(seriesText);
        Series series = UnifiedReading.series(pitch.series);
        if (series == null || (series.isGraded() ? pitch.tpi != 0 : series != Series.UN || pitch.tpi == 0)) {
            throw Refusal.unreadable(
                    Refusal.quote(seriesText) + " is no series. Use UNC, UNF, UNEF, or one such as 8-UN.");
        }
        if (series == Series.UN) {
            long size = callout.size.at(callout.tpi == 0 ? pitch.tpi : callout.tpi);
            if (StandardSeries.of(size, pitch.tpi) == Series.UNS) {
                throw Refusal.notGiven(
                        "Table 1 lacks that size in " + Refusal.quote(seriesText) + ". Try another series.");
            }
            return Fixed.toDouble(pitch.tpi);
        }
        long size = new UnifiedReading(callout, wholeCallout).sizeIn(series);
        long tpi = StandardSeries.threadsPerInch(size, series);
        if (tpi == 0) {
            throw Refusal.notGiven(UnifiedReading.lacksPitch(size, series));
        }
        return Fixed.toDouble(tpi);
    }

    private record PitchText(long tpi, String series) {
        static PitchText parse(String text) {
            Tokens tokens = Tokenizer.read(text);
            if (tokens.at(Word.NUMBER) && tokens.peek(0).afterDash()) {
                throw Refusal.impossible("Threads per inch cannot be negative. Give a count such as 20.");
            }
            long tpi = tokens.at(Word.NUMBER) ? Inches.threadsPerInch(Fixed.toDouble(tokens.quantity())) : 0;
            tokens.accept(Word.TPI);
            String series = tokens.at(Word.SERIES) ? tokens.take().spelling() : "";
            if (!tokens.at(Word.END) || (tpi == 0 && series.isEmpty())) {
                throw Refusal.unreadable(
                        Refusal.quote(text) + " is no pitch or series. Give threads per inch, UNC, UNF or"
                                + " UNEF; after a whole callout, leave this argument empty.");
            }
            return new PitchText(tpi, series);
        }
    }
}
