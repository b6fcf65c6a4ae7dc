package threadsheet.workbook.parts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Finds the encoding of a text file. */
final class Encodings {
    private Encodings() {}

    static Charset of(Path file, Consumer<String> remarks) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(4096);
        }
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, UTF-16 shows as a zero in every other byte.
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (4 * Math.max(zeros[0], zeros[1]) > head.length && 20 * Math.min(zeros[0], zeros[1]) < head.length) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (zeros[0] + zeros[1] > 0) {
            throw new IOException(
                    file + " is corrupt, or is neither text nor a workbook. Save the list as .csv or .xlsx.");
        }
        try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
            reader.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            remarks.accept(
                    "The file is not UTF-8, so it is read as Windows-1252. If letters look wrong, give --encoding.");
            return Charset.forName("windows-1252");
        }
    }
}
