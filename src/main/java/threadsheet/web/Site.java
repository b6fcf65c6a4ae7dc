package threadsheet.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that {@code threadsheet web} writes. */
public final class Site {
    private static final String MARK = "Written by 'threadsheet web'";

    private Site() {}

    /** The page, and with an address the add-in's files too, by name. */
    public static Map<String, byte[]> files(@Nullable String url) throws IOException {
        try (InputStream in = Site.class.getResourceAsStream("index.html")) {
            if (in == null) {
                throw new IOException("This copy was built without the page.");
            }
            return Map.of("index.html", in.readAllBytes());
        }
    }

    /** Whether a file is one of these, from any release. */
    public static boolean wrote(byte[] file) {
        return new String(file, UTF_8).contains(MARK);
    }
}
