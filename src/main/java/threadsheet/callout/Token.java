package threadsheet.callout;

import threadsheet.thread.Fixed;

/**
 * One word, sign or number of a callout.
 *
 * @param spelling a word's entry in the vocabulary; empty for the rest
 * @param value a number as a {@link Fixed} decimal, or a word's first letter as typed
 * @param places the digits after a number's decimal point; -1 if it has no point
 * @param start where its run of letters or digits starts in the text
 */
record Token(Word word, String spelling, long value, int places, int start, int end, boolean afterDash) {
    boolean isWhole() {
        return word == Word.NUMBER && places < 0;
    }

    int whole() {
        return (int) (value / Fixed.ONE);
    }

    char letter() {
        return (char) value;
    }
}
