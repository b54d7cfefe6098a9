package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.option.Assignments;
import dev.busbench.cli.internal.option.JudgingOptions;
import dev.busbench.cli.internal.option.TestsOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Summary;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.reports.internal.check.CaptureCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code busbench check}. */
@Command(description = "Judges a recorded capture against a profile's rules.")
public final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private CaptureOptions capture;

    @Option(
            names = "--profile",
            paramLabel = "P",
            required = true,
            description = "The profile; 'busbench profiles' lists them.")
    private String profile = "";

    @Option(
            names = "--map",
            paramLabel = "LINE=CHANNEL",
            description = "Names the channel that carries a line. By default they match by name.")
    private List<String> map = new ArrayList<>();

    @Mixin
    private JudgingOptions judging;

    @Option(names = "--out", paramLabel = "DIR", description = "Writes the record and the report there too.")
    private @Nullable Path out;

    @Mixin
    private TestsOption tests;

    public CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        tests.load(terminal);
        RunOptions options = RunOptions.of(
                List.of(Profiles.named(profile)), Suite.PROTOCOL, judging.dut(), null, judging.parameters(), 0);
        boolean json = judging.wantsJson();
        if (capture.triggersOnViolation()) {
            throw new InputException("check already finds the violations; a violation trigger is for convert and view");
        }
        CaptureCheck check = new CaptureCheck(
                capture.path().toString(), capture.open(terminal), options, Assignments.parse("--map", map));
        RunRecord record;
        Path page = null;
        if (out == null) {
            record = check.record();
        } else {
            RunReport report = new RunReport(out, capture.path());
            record = check.report(report);
            page = report.page();
        }
        new Summary(terminal, record).print(json, page);
        return ExitCode.of(record.verdict());
    }
}
