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

    /** The page that the report opens on, if this computer still has it. Older folders have only Allure's page. */
    public static Optional<Path> kept(BoardRecord record) {
        return Stream.of(RunFolder.FIRST_PAGE, RunFolder.PAGE)
                .map(name -> new File(record.folder(), name))
                .filter(File::isFile)
                .map(File::toPath)
                .findFirst();
    }

    /** The first page. It links to {@link #tests} as {@code index.html} beside it. */
    public static String firstPage(BoardRecord record) {
        RunRecord run = runOf(record);
        return RunReport.firstPageOf(run, facts(record, run));
    }

    /** Allure's page. One is made at a time, since that takes CPU from the boards under test. */
    public static synchronized byte[] tests(BoardRecord record) {
        RunRecord run = runOf(record);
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

    private static RunRecord runOf(BoardRecord record) {
        RunRecord run = record.run();
        if (run == null) {
            throw new InputException(
                    "the test of " + Names.quote(record.serial()) + " never ended, so it has no report");
        }
        return run;
    }

    private static Path write(BoardRecord record, RunRecord run, Path folder) {
        RunReport report = new RunReport(folder);
        String lost = lost(run);
        Instant start = Instant.parse(record.started());
        for (TestRecord test : run.tests()) {
            report.addRecorded(test, start, lost);
            start = start.plusNanos(test.wallNs());
        }
        report.finish(run, facts(record, run));
        return report.page();
    }

    private static boolean isSummed(RunRecord run) {
        return !run.rules().isEmpty()
                && run.tests().stream().allMatch(test -> test.rules().isEmpty());
    }

    private static String lost(RunRecord run) {
        return LOST + (isSummed(run) ? SUMMED : "");
    }

    private static Map<String, String> facts(BoardRecord record, RunRecord run) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("not kept", lost(run));
        facts.put("serial number", record.serial());
        facts.put("tested", record.started());
        if (isSummed(run)) {
            run.rules()
                    .forEach(rule -> facts.put(
                            "rule " + rule.profile() + " " + rule.id(),
                            rule.verdict() + ", " + rule.checked() + " checked"));
        }
        return facts;
    }
}
