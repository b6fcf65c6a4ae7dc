package threadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import threadsheet.cli.Main;

/** One run of the command line, inside this JVM. */
public record Run(int status, String out, String err) {
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        assertThat(err.toString()).as("a stack trace").doesNotContain("\tat ");
        return new Run(status, out.toString().replace("\r\n", "\n"), err.toString());
    }

    public void assertRefused(String... causes) {
        assertThat(err).contains(causes);
        assertThat(status).isEqualTo(2);
    }
}
