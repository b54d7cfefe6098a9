package dev.busbench.reports.internal.folder;

import dev.busbench.input.InputException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Names the folders of runs by their start, so that they sort by time. */
public final class DatedFolders {
    private DatedFolders() {}

    /** A folder that no other run has, even one started in the same second. */
    public static Path createUnder(Path parent) {
        String stamp = LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss"));
        try {
            Files.createDirectories(parent);
            int attempt = 1;
            Path folder = parent.resolve(stamp);
            while (!create(folder)) {
                folder = parent.resolve(stamp + "-" + ++attempt);
            }
            return folder;
        } catch (IOException e) {
            throw InputException.of(parent, e);
        }
    }

    /** The last run there that got as far as its report. */
    public static Optional<Path> latestUnder(Path parent) {
        try (Stream<Path> runs = Files.list(parent)) {
            return runs.filter(run -> String.valueOf(run.getFileName()).matches("[0-9]{8}-[0-9-]+"))
                    .filter(run -> Files.exists(run.resolve("report/index.html")))
                    .max(Comparator.naturalOrder());
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    private static boolean create(Path folder) throws IOException {
        try {
            Files.createDirectory(folder);
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }
}
