package dev.busbench.station.internal.limits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** What the spreadsheet library does not tell: whether a workbook is whole, and which of its cells are merged. */
final class WorkbookParts {
    private static final int MOST_BYTES = 32 << 20;
    private static final Pattern RELATIONSHIP = Pattern.compile("<(?:\\w+:)?Relationship\\s[^<>]*>");
    private static final Pattern TARGET = Pattern.compile("\\sTarget=[\"'](?:/?xl/)?([^\"']*)");
    private static final Pattern MERGED = Pattern.compile("<(?:\\w+:)?mergeCell\\s+ref=[\"']([A-Z0-9]+:[A-Z0-9]+)");
    private static final Pattern UNCALCULATED = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");

    private final Map<String, String> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Unpacks it. A changed digit would go unseen without the checksums, which the library does not look at. */
    WorkbookParts(Path file, byte[] bytes) throws IOException {
        int left = MOST_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] content = in.readNBytes(left + 1);
                    left -= content.length;
                    if (left < 0) {
                        throw LimitsTable.tooLarge(file);
                    }
                    CRC32 sum = new CRC32();
                    sum.update(content);
                    if (sum.getValue() != entry.getCrc()) {
                        throw new IOException("wrong checksum of " + entry.getName());
                    }
                    parts.put(entry.getName(), new String(content, ISO_8859_1));
                }
            }
        }
    }

    boolean isExcel() {
        return parts.containsKey("xl/workbook.xml");
    }

    /** Whether a program wrote it that cannot work out formulas, and stores 0 for each. */
    boolean isUncalculated() {
        return UNCALCULATED.matcher(parts.getOrDefault("xl/workbook.xml", "")).find();
    }

    /** The merged ranges, such as {@code C2:C4}, of the sheet with this relationship ID. */
    List<String> merged(String id) {
        Pattern named = Pattern.compile("\\sId=[\"']" + Pattern.quote(id) + "[\"']");
        String sheet = RELATIONSHIP
                .matcher(parts.getOrDefault("xl/_rels/workbook.xml.rels", ""))
                .results()
                .map(MatchResult::group)
                .filter(named.asPredicate())
                .flatMap(element -> TARGET.matcher(element).results())
                .findFirst()
                .map(target -> parts.get("xl/" + target.group(1)))
                .orElseThrow(() -> new IllegalStateException("a sheet is missing"));
        return MERGED.matcher(sheet).results().map(range -> range.group(1)).toList();
    }
}
