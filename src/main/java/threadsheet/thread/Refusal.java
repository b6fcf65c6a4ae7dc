package threadsheet.thread;

import java.util.Objects;

/** Why there is no answer. The message names the cause and the cure, in words for a machinist. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Kind {
        /** Something is missing, unreadable, ambiguous or contradictory. */
        UNREADABLE,
        /** Readable, but no such thread can exist. */
        IMPOSSIBLE,
        /** The standard gives no such value. */
        NOT_GIVEN
    }

    private final Kind kind;

    private Refusal(Kind kind, String reason) {
        // No stack trace: a range can hold a million bad rows.
        super(reason, null, false, false);
        this.kind = kind;
    }

    public static Refusal unreadable(String reason) {
        return new Refusal(Kind.UNREADABLE, reason);
    }

    public static Refusal impossible(String reason) {
        return new Refusal(Kind.IMPOSSIBLE, reason);
    }

    public static Refusal notGiven(String reason) {
        return new Refusal(Kind.NOT_GIVEN, reason);
    }

    /** A user's text as a reason shows it: in quotes, on one line, and cut if it is long. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.strip().codePoints().limit(40).forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(quoted.length() > text.strip().length() ? "\"" : "...\"")
                .toString();
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
