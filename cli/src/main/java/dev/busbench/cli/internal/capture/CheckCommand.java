package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.option.Assignments;
import dev.busbench.cli.internal.option.JudgingOptions;
import dev.busbench.cli.internal.option.TestsOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Summary;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.detect.internal.DetectedBus;
import dev.busbench.input.InputException;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.reports.internal.check.CaptureCheck;
import dev.busbench.trace.Capture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code busbench check}. */
@Command(description = "Judges a recorded capture against a profile's rules.")
public final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Mixin
    private CaptureOptions capture;

    @Option(
            names = "--profile",
            paramLabel = "P",
            description =
                    "A name that 'busbench profiles' lists, or a profile file. Default: the profile of the detected bus.")
    private @Nullable String profile;

    @Option(
            names = "--map",
            paramLabel = "LINE=CHANNEL",
            description =
                    "Names the channel that carries a line. By default they match by name, in any letter case. LINE= leaves an optional line out.")
    private List<String> map = new ArrayList<>();

    @Mixin
    private JudgingOptions judging;

    @Option(names = "--out", paramLabel = "DIR", description = "Also writes the record and the report to this folder.")
    private @Nullable Path out;

    @Mixin
    private TestsOption tests;

    public CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        tests.load(terminal);
        // What is misspelt should not wait for a long capture to be read.
        RunOptions given = profile == null ? null : options(profile, judging.parameters());
        boolean json = judging.wantsJson();
        if (capture.triggersOnViolation()) {
            throw new InputException("check already finds the violations; a violation trigger is for convert and view");
        }
        Map<String, String> mapped = Assignments.parse("--map", map);
        Capture opened = capture.open(
                terminal,
                given == null || FileProfile.standardOf(given.profiles().get(0)).isPresent());
        CaptureCheck check = given == null ? checkDetected(opened, mapped) : checkGiven(opened, given, mapped);
        check.choices().forEach(choice -> terminal.note(choice.toString()));
        RunRecord record;
        Path page = null;
        if (out == null) {
            record = check.record();
        } else {
            RunReport report = new RunReport(out, capture.path());
            record = check.report(report);
            page = report.firstPage();
        }
        new Summary(terminal, record).print(json, page);
        return ExitCode.of(record.verdict());
    }

    private CaptureCheck checkGiven(Capture opened, RunOptions options, Map<String, String> mapped) {
        try {
            return check(opened, options, mapped);
        } catch (InputException e) {
            throw MapAdvice.addTo(e, opened, options.profiles().get(0), mapped);
        }
    }

    private CaptureCheck checkDetected(Capture opened, Map<String, String> mapped) {
        DetectedBus bus = new BusChoice(terminal, opened, mapped, judging.parameters())
                .only(BusOptions.command(spec, capture.path()), BusOptions.PROFILE);
        return check(opened, options(bus.decoder(), bus.set()), bus.map());
    }

    private RunOptions options(String name, Map<String, String> parameters) {
        return RunOptions.of(List.of(Profiles.named(name)), Suite.PROTOCOL, judging.dut(), null, parameters, 0);
    }

    private CaptureCheck check(Capture opened, RunOptions options, Map<String, String> mapped) {
        LeftOutLines lines = new LeftOutLines(opened, mapped);
        return new CaptureCheck(
                capture.path().toString(), mapped.containsValue("") ? lines : opened, options, lines.map());
    }
}
