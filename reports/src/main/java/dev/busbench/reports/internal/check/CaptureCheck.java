package dev.busbench.reports.internal.check;

import dev.busbench.filter.internal.ReadAhead;
import dev.busbench.input.Settings;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.RunWording;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.reports.internal.waveform.Mark;
import dev.busbench.rule.Choice;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.JudgementFacts;
import dev.busbench.rule.Omission;
import dev.busbench.rule.Violation;
import dev.busbench.trace.Capture;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One capture, judged. It is recorded and reported as a run of one test. */
public final class CaptureCheck {
    /** The kind of bench in the record of a checked capture. */
    public static final String BENCH = RunWording.CAPTURE;

    private final Instant started = Instant.now();
    private final List<Choice> choices = new ArrayList<>();
    private final Capture capture;
    private final RunOptions options;
    private final Judge judge;
    private final Judgement judgement;
    private final TestName test;
    private final List<Fact> facts;
    private final Ruling ruling;

    public CaptureCheck(String name, Capture capture, RunOptions options, Map<String, String> channelByLine) {
        Profile profile = options.profiles().get(0);
        this.capture = capture;
        Judge typed = Judge.of(profile)
                .settings(options.settingsOf(profile))
                .dut(options.dut())
                .map(channelByLine);
        this.judgement = typed.judgeChoosing(new ReadAhead(capture), choices::add);
        // The part that the report draws must be read as the whole was.
        Settings settled = options.settingsOf(profile)
                .with(choices.stream().collect(Collectors.toMap(Choice::parameter, Choice::value)));
        this.judge = typed.settings(settled);
        this.options = new RunOptions(
                options.profiles(),
                Map.of(profile.name(), settled),
                options.suite(),
                options.dut(),
                options.fault(),
                options.seed());
        this.test = new TestName(name, "check", name, profile.name(), Suite.PROTOCOL, options.dut());
        this.facts = JudgementFacts.ofCapture(judgement);
        this.ruling = withAdvice(VerdictPolicy.decide(facts, VerdictPolicy.Scope.RUN));
    }

    /** What the capture showed for the parameters that were left at {@code auto}. The record has those values. */
    public List<Choice> choices() {
        return List.copyOf(choices);
    }

    public RunRecord record() {
        return record(TestRecord.of(test, ruling, wallNs(), judgement, null));
    }

    /** Reads the capture again, for the part that the report draws. */
    public RunRecord report(RunReport report) {
        CapturePart part = CapturePart.around(
                judgement
                        .firstViolation()
                        .or(() -> Mark.omitted(judgement).findFirst().map(Omission::first))
                        .map(Violation::at),
                judge,
                capture);

        Evidence evidence = new Evidence(
                test,
                ruling,
                facts,
                part.trace(),
                part.annotations(),
                judgement,
                List.of(),
                judgement.timings(),
                Map.of(),
                List.of());
        report.addCapture(evidence);
        RunRecord record = record(TestRecord.of(test, ruling, wallNs(), evidence));
        report.finish(record);
        return record;
    }

    private RunRecord record(TestRecord only) {
        return RunRecord.of(options, BENCH, started, List.of(only));
    }

    private long wallNs() {
        return Duration.between(started, Instant.now()).toNanos();
    }

    private Ruling withAdvice(Ruling plain) {
        if (plain.outcome() != Outcome.INCONCLUSIVE || judgement.transactions() > 0) {
            return plain;
        }
        String advice = "the capture holds no whole " + test.profile()
                + " transaction; check the channels (--map) and the parameters (--set)";
        return new Ruling(plain.outcome(), List.of(advice), plain.notJudged());
    }
}
