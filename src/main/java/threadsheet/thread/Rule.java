package threadsheet.thread;

/**
 * How the working words one step of a standard.
 *
 * @param formula with {@code {}} where each number goes
 * @param source the paragraph, table or formula behind it
 */
public record Rule(String quantity, String formula, String source) {
    public static Rule of(Limit limit, String formula, String source) {
        return new Rule(limit.label(), formula, source);
    }
}
