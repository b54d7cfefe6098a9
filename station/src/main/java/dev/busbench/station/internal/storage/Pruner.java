package dev.busbench.station.internal.storage;

import dev.busbench.input.InputException;
import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Results;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Removes the traces and reports of old attempts. Records stay, in the database and in the folders. */
public final class Pruner {
    private static final int PAGE = 1000;
    private static final int ID_IN_NAME = 8;

    private final boolean dryRun;
    private final int pageSize;
    private final List<String> problems = new ArrayList<>();
    private long attempts;
    private long bytes;

    /** What was removed, or would be, and what could not be. */
    public record Pruned(long attempts, long bytes, List<String> problems) {}

    private Pruner(boolean dryRun, int pageSize) {
        this.pageSize = pageSize;
        this.dryRun = dryRun;
    }

    /** Prunes every attempt that began before an instant and has its folder on this computer. */
    public static Pruned prune(Results results, Instant before, boolean dryRun) {
        return prune(results, before, dryRun, PAGE);
    }

    static Pruned prune(Results results, Instant before, boolean dryRun, int pageSize) {
        Pruner pruner = new Pruner(dryRun, pageSize);
        pruner.pruneAll(results, false, before);
        pruner.pruneAll(results, true, before);
        return new Pruned(pruner.attempts, pruner.bytes, List.copyOf(pruner.problems));
    }

    private void pruneAll(Results results, boolean emulated, Instant before) {
        Instant until = before;
        Set<BoardRecord> seen = Set.of();
        while (true) {
            List<BoardRecord> page = results.list(new Query(emulated, null, null, null, until, null), pageSize);
            if (seen.containsAll(page)) {
                return;
            }
            for (BoardRecord record : page) {
                if (!seen.contains(record)) {
                    pruneOne(record);
                }
            }
            seen = new HashSet<>(page);
            // Pages overlap, since two attempts may have begun at the same instant.
            Instant oldest = Instant.parse(page.get(page.size() - 1).started()).plusNanos(1000);
            until = oldest.isBefore(before) ? oldest : before;
        }
    }

    private void pruneOne(BoardRecord record) {
        // Any station may have written the record, so the folder must be named after it.
        String id = record.id();
        if (!record.folder().endsWith("-" + id.substring(0, Math.min(id.length(), ID_IN_NAME)))
                || !new File(record.folder()).isDirectory()) {
            return;
        }
        // A board may still be under test.
        if (record.finished() == null
                && Instant.parse(record.started()).isAfter(Instant.now().minus(Duration.ofDays(1)))) {
            return;
        }
        try {
            List<Path> bulk = RunFolder.bulkOf(Path.of(record.folder()));
            for (Path file : bulk) {
                long size = Files.size(file);
                if (!dryRun) {
                    Files.delete(file);
                }
                bytes += size;
            }
            attempts += bulk.isEmpty() ? 0 : 1;
            if (!dryRun) {
                // Only an empty folder goes. The deepest come first.
                bulk.stream()
                        .map(file -> file.resolveSibling(""))
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .forEach(folder -> folder.toFile().delete());
            }
        } catch (IOException e) {
            problems.add(InputException.of(record.folder(), e).getMessage());
        }
    }
}
