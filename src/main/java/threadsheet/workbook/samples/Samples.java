package threadsheet.workbook.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import threadsheet.functions.Catalogue;

/** Every sample, by file name. */
public final class Samples {
    /** What the self-check's verdict cell says when every part works. */
    public static final String SELF_CHECK_PASSED = "The add-in works.";

    private Samples() {}

    public static byte[] selfCheck(Catalogue catalogue) throws IOException {
        return SelfCheckSample.build(new Book(catalogue));
    }

    public static Map<String, byte[]> build(Catalogue catalogue) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("thread-data-sheet.xlsx", DataSheetSample.build(new Book(catalogue)));
        files.put("title-block-table.xlsx", TitleBlockSample.build(new Book(catalogue)));
        files.put("what-ifs.xlsx", WhatIfSample.build(new Book(catalogue)));
        files.put("inspection-report.xlsx", InspectionSample.build(new Book(catalogue)));
        files.put("standard-series.xlsx", SeriesSample.build(new Book(catalogue)));
        files.put("self-check.xlsx", selfCheck(catalogue));
        return files;
    }

    /** Whether two workbooks hold the same parts, whatever the zip library and the line ends that wrote them. */
    public static boolean sameContent(byte[] one, byte[] other) throws IOException {
        return parts(one).equals(parts(other));
    }

    private static Map<String, String> parts(byte[] workbook) throws IOException {
        Map<String, String> parts = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8).replace("\r", ""));
            }
        }
        return parts;
    }
}
