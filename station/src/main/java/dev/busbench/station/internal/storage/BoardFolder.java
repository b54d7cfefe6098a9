package dev.busbench.station.internal.storage;

import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.verdict.internal.Outcome;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/** One attempt's folder. With {@link Keep#FAILURES} traces wait in memory until a test or the run has not passed. */
public final class BoardFolder {
    private static final String PACKED = RunFolder.RECORD + ".gz";
    /** Three copies of this size fit in 200 kB: the database's, record.json and the after command's. */
    private static final int SMALL_BYTES = 48_000;

    private final Path root;
    private final Keep keep;
    private final RunReport report;
    private final Map<String, Evidence> evidence = new HashMap<>();
    private final List<Evidence> unwritten = new ArrayList<>();
    private boolean keepsAll;
    private boolean wasPass;

    /** Creates the folder. */
    public BoardFolder(Path root, Keep keep) {
        this.root = root;
        this.keep = keep;
        this.report = new RunReport(root);
        this.keepsAll = keep == Keep.ALL;
    }

    /** Hears the steps of the tests, for the report. */
    public BenchListener steps() {
        return report.steps();
    }

    /** Takes what a test left behind. */
    public synchronized void add(Evidence judged) {
        evidence.put(TestRecord.tracePath(judged.test()), judged);
        unwritten.add(judged);
        if (keepsAll || (judged.outcome() != Outcome.PASS && judged.outcome() != Outcome.SKIPPED)) {
            writeTraces();
        }
    }

    private void writeTraces() {
        keepsAll = true;
        unwritten.forEach(report::keepTrace);
        unwritten.clear();
    }

    /**
     * Writes the run's record, and returns what is kept of it, which is what the database gets.
     *
     * @throws BenchException if it or any trace could not be written
     */
    public synchronized RunRecord store(RunRecord run) {
        if (keep.covers(run.verdict())) {
            if (wasPass) {
                // The database refused the pass, which must not stay beside the error.
                root.resolve(PACKED).toFile().delete();
                RunFolder.PARTS.forEach(name -> root.resolve(name).toFile().mkdir());
            }
            writeTraces();
            report.keepRecord(run);
            return run;
        }
        byte[] whole = CompactJson.of(run);
        RunRecord kept = whole.length <= SMALL_BYTES ? run : CompactJson.thinned(whole, SMALL_BYTES);
        byte[] json = whole.length <= SMALL_BYTES ? whole : CompactJson.of(kept);
        if (json.length <= SMALL_BYTES) {
            report.keepRecord(RunFolder.RECORD, out -> out.write(json));
        } else {
            report.keepRecord(PACKED, out -> {
                try (OutputStream packed = new GZIPOutputStream(out)) {
                    packed.write(json);
                }
            });
        }
        // An empty folder takes a block of the disk too.
        RunFolder.PARTS.forEach(name -> root.resolve(name).toFile().delete());
        wasPass = true;
        return kept;
    }

    /** Writes the report, which is slow, and returns its page; nothing for a board that keeps none. */
    public synchronized Optional<Path> writeReport(String serial, RunRecord run) {
        if (!keep.covers(run.verdict())) {
            evidence.clear();
            report.steps().clear();
            unwritten.clear();
            return Optional.empty();
        }
        run.tests().forEach(test -> report.addKept(test, evidence.remove(String.valueOf(test.trace()))));
        report.finish(run, Map.of("serial number", serial));
        return Optional.of(report.firstPage());
    }
}
