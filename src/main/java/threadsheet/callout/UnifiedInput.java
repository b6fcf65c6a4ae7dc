package threadsheet.callout;

import threadsheet.callout.reader.UnifiedPieces;
import threadsheet.thread.Refusal;

/** A Unified thread given in pieces, as the UN_ functions take it: a size or a callout, then perhaps a pitch. */
public final class UnifiedInput {
    private final UnifiedPieces pieces;

    private UnifiedInput(UnifiedPieces pieces) {
        this.pieces = pieces;
    }

    /** Inches, or a screw number if the pitch turns out to fit that screw. */
    public static UnifiedInput ofSize(double size) {
        return new UnifiedInput(UnifiedPieces.ofSize(size, ""));
    }

    /**
     * A text size or a whole callout.
     *
     * @throws Refusal if the text is neither
     */
    public static UnifiedInput ofText(String text) {
        return new UnifiedInput(UnifiedPieces.ofText(text, ""));
    }

    /**
     * Gives the size its pitch.
     *
     * @throws Refusal if no thread has that pitch, or the callout has another
     */
    public void addPitch(double threadsPerInch) {
        pieces.addPitch(threadsPerInch);
    }

    /**
     * Takes {@code 20}, {@code UNC} or {@code 8-UN}.
     *
     * @throws Refusal if it is none of those, or the callout contradicts it
     */
    public void addPitch(String text) {
        pieces.addPitch(text);
    }

    /**
     * The thread that the pieces make.
     *
     * @throws Refusal if they make none, or are probably a slip
     */
    public Callout read() {
        return Callout.of(pieces.read());
    }

    /**
     * The threads per inch that the size has in a series, whatever pitch a callout gave it.
     *
     * @throws Refusal if the series lacks the size
     */
    public double threadsPerInchIn(String seriesText) {
        return pieces.threadsPerInchIn(seriesText);
    }
}
