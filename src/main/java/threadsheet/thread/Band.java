package threadsheet.thread;

/** The two limits of one diameter, as {@link Fixed} decimals, and the places to which they are printed. */
public record Band(long max, long min, int places) {}
