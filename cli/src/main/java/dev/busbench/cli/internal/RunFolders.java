package dev.busbench.cli.internal;

import dev.busbench.input.InputException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;

/** Names the folders of runs by their start, so that they sort by time. */
final class RunFolders {
    private RunFolders() {}

    /** A folder that no other run has, even one started in the same second. */
    static Path createUnder(Path parent) {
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

    private static boolean create(Path folder) throws IOException {
        try {
            Files.createDirectory(folder);
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }
}
