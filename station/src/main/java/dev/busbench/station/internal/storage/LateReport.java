package dev.busbench.station.internal.storage;

import dev.busbench.bench.BenchException;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.station.internal.results.BoardRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The report of a board that has none on the disk, made from its record. It is not kept, so reading it costs no space. */
public final class LateReport {
    private static final String LOST =
            "Made from the stored record alone. Traces, waveforms, console logs, steps and attached files"
                    + " are not in it: they were not kept, were pruned, or are on another computer.";
    private static final String SUMMED =
            " Rules are counted for the whole run only, and a timing with no limit may be left out.";

    private LateReport() {}

    /** The report that was written with the board's traces, if this computer still has it. */
    public static Optional<Path> kept(BoardRecord record) {
        return Optional.of(new File(record.folder(), RunFolder.PAGE))
                .filter(File::isFile)
                .map(File::toPath);
    }

    /** The page. One is made at a time, since that takes CPU from the boards under test. */
    public static synchronized byte[] of(BoardRecord record) {
        RunRecord run = record.run();
        if (run == null) {
            throw new InputException(
                    "the test of " + Names.quote(record.serial()) + " never ended, so it has no report");
        }
        try {
            Path folder = Files.createTempDirectory("busbench-report");
            try {
                return Files.readAllBytes(write(record, run, folder));
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new BenchException(
                    "cannot make the report: "
                            + InputException.of("the temporary folder", e).getMessage(),
                    e);
        }
    }

    private static Path write(BoardRecord record, RunRecord run, Path folder) {
        boolean summed = !run.rules().isEmpty()
                && run.tests().stream().allMatch(test -> test.rules().isEmpty());
        String lost = LOST + (summed ? SUMMED : "");
        RunReport report = new RunReport(folder);
        Instant start = Instant.parse(record.started());
        for (TestRecord test : run.tests()) {
            report.addRecorded(test, start, lost);
            start = start.plusNanos(test.wallNs());
        }
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("not kept", lost);
        facts.put("serial number", record.serial());
        facts.put("tested", record.started());
        if (summed) {
            run.rules()
                    .forEach(rule -> facts.put(
                            "rule " + rule.profile() + " " + rule.id(),
                            rule.verdict() + ", " + rule.checked() + " checked"));
        }
        report.finish(run, facts);
        return report.page();
    }
}
