package dev.busbench.reports.internal.check;

import dev.busbench.filter.internal.ReadAhead;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Violation;
import dev.busbench.run.internal.Evidence;
import dev.busbench.run.internal.Outcome;
import dev.busbench.run.internal.RunOptions;
import dev.busbench.run.internal.TestName;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Capture;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One capture, judged. It is recorded and reported as a run of one test. */
public final class CaptureCheck {
    /** The kind of bench in the record of a checked capture. */
    public static final String BENCH = "capture";

    private final Instant started = Instant.now();
    private final Capture capture;
    private final RunOptions options;
    private final Judge judge;
    private final Judgement judgement;
    private final TestName test;

    public CaptureCheck(String name, Capture capture, RunOptions options, Map<String, String> channelByLine) {
        Profile profile = options.profiles().get(0);
        this.capture = capture;
        this.options = options;
        this.judge = Judge.of(profile)
                .settings(options.settingsOf(profile))
                .dut(options.dut())
                .map(channelByLine);
        this.judgement = judge.judge(new ReadAhead(capture));
        this.test = new TestName(name, "check", name, profile.name(), Suite.PROTOCOL, options.dut());
    }

    public RunRecord record() {
        return record(TestRecord.ofCapture(test, message(), wallNs(), judgement));
    }

    /** Reads the capture again, for the part that the report draws. */
    public RunRecord report(RunReport report) {
        CapturePart part = CapturePart.around(judgement.firstViolation().map(Violation::at), judge, capture);
        Outcome outcome = Outcome.of(judgement.verdict());
        Evidence evidence = new Evidence(
                test,
                outcome,
                message(),
                part.trace(),
                part.annotations(),
                judgement,
                List.of(),
                judgement.timings(),
                Map.of(),
                List.of());
        report.addCapture(evidence);
        RunRecord record = record(TestRecord.of(test, outcome, message(), wallNs(), evidence));
        report.finish(record);
        return record;
    }

    private RunRecord record(TestRecord only) {
        return RunRecord.of(options, BENCH, started, List.of(only));
    }

    private long wallNs() {
        return Duration.between(started, Instant.now()).toNanos();
    }

    private String message() {
        if (judgement.verdict() == Verdict.FAIL) {
            return describe(judgement.with(Verdict.FAIL));
        }
        if (judgement.transactions() == 0) {
            return "inconclusive: the capture holds no whole " + test.profile()
                    + " transaction; check the channels (--map) and the parameters (--set)";
        }
        if (judgement.gaps() > 0) {
            return "inconclusive: " + judgement.firstViolation().orElseThrow();
        }
        return judgement.verdict() == Verdict.PASS
                ? ""
                : "inconclusive: " + describe(judgement.with(Verdict.INCONCLUSIVE));
    }

    private static String describe(List<RuleResult> results) {
        return results.stream().map(RuleResult::describe).collect(Collectors.joining("\n"));
    }
}
