package dev.busbench.station.internal.operator;

import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.station.internal.quality.Certificate;
import dev.busbench.station.internal.quality.HistoryPage;
import dev.busbench.station.internal.quality.StatsPage;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Results;
import dev.busbench.station.internal.storage.LateReport;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** The pages and files of stored records, and their addresses. */
record RecordPages(Results results) {
    static final String FILES = "/files/";

    static String historyLink(String serial) {
        return "/history?serial=" + encoded(serial);
    }

    static String certificateLink(BoardRecord record) {
        return "/certificate?id=" + encoded(record.id());
    }

    static String reportLink(BoardRecord record) {
        boolean hasNoFirstPage = LateReport.kept(record)
                .filter(page -> page.endsWith(RunFolder.PAGE))
                .isPresent();
        return FILES + encoded(record.id()) + "/" + (hasNoFirstPage ? RunFolder.PAGE : RunFolder.FIRST_PAGE);
    }

    static String yieldLink(boolean emulated) {
        return "/yield?emulated=" + emulated;
    }

    String history(String serial) {
        return HistoryPage.html(
                serial,
                results.history(serial),
                record -> record.run() != null ? reportLink(record) : certificateLink(record));
    }

    String certificate(String id) {
        BoardRecord record = find(id);
        return Certificate.html(record, results.history(record.serial()));
    }

    String charts(boolean emulated) {
        Query query = Query.all(emulated);
        return StatsPage.html(results.stats(query), query);
    }

    /** Sends the file at {@code /files/ID/NAME}. A report that is not on the disk is made from the record. */
    void serve(String path, HttpReply reply) throws IOException {
        String[] parts = path.substring(FILES.length()).split("/", 2);
        BoardRecord record = find(parts[0]);
        String name = parts.length == 2 ? parts[1] : "";
        Optional<Path> file = inFolder(record, name);
        if (file.isPresent()) {
            reply.file(file.get());
        } else if (name.equals(RunFolder.FIRST_PAGE) && record.run() != null) {
            reply.recordPage(LateReport.firstPage(record));
        } else if (name.equals(RunFolder.PAGE) && record.run() != null) {
            reply.report(LateReport.tests(record));
        } else {
            throw new RefusedException(
                    RefusedException.NOT_FOUND,
                    "This station has no such file of that record. It may not have been kept, or have been pruned.");
        }
    }

    private BoardRecord find(String id) {
        return results.find(id)
                .orElseThrow(() -> new RefusedException(RefusedException.NOT_FOUND, "There is no such record."));
    }

    /** Another station may have written the record, so its folder counts only if a run wrote it here. */
    private static Optional<Path> inFolder(BoardRecord record, String name) {
        try {
            Path folder = Path.of(record.folder()).toRealPath();
            Path file = folder.resolve(name).toRealPath();
            return file.startsWith(folder)
                            && Files.isRegularFile(file)
                            && (RunFolder.isOwn(folder) || Files.exists(folder.resolve(RunFolder.PAGE)))
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (IOException | InvalidPathException absent) {
            return Optional.empty();
        }
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
