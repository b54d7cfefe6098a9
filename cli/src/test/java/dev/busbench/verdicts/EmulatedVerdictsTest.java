package dev.busbench.verdicts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.JudgementFacts;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.rule.Violation;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** For every profile: a bad device never passes and a healthy one does, on the emulated bench and on cuts of its trace. */
class EmulatedVerdictsTest {
    private static final int SEEDS = Integer.getInteger("verdicts.seeds", 2);
    private static final int CUTS = 16;

    /** Each is broken by a series of exchanges, all of which a cut must keep. */
    private static final Set<String> ACROSS_EXCHANGES = Set.of(
            "sweep-order",
            "five-retries",
            "failure-signal",
            "sweep-halts",
            "retransmit",
            "retry-limit",
            "scan-order",
            "task-sequence",
            "reply-matches of spi-ring",
            "roll-call",
            "one-retry",
            "skip-absent-slave",
            "pc-relay",
            "retries",
            "unlock-first",
            "pace",
            "frame-gap");

    /** A damaged frame at the very start looks like the rest of one that the cut tore. */
    private static final Pattern DAMAGE = Pattern.compile("format|coding|crc|checksum|character");

    /** An onlooker cannot know which servers there should be, nor whether a node was reactivated. */
    private static final Set<String> UNSEEN = Set.of("server-answers-others", "host-keeps-dead-node");

    static List<Subject> subjects() {
        return Subject.all();
    }

    static Stream<Arguments> misbehaviours() {
        return subjects().stream()
                .flatMap(subject -> Stream.of(Misbehaviour.values()).map(how -> Arguments.of(subject, how)));
    }

    /** The profile's own master with these slaves, as an analyzer would record them. */
    private static Trace traffic(Subject subject, Profile slaves, long seed) {
        BenchSetup setup = new BenchSetup(subject.profile(), subject.settings(), Side.MASTER, null, seed);
        try (Bench bench = BenchSource.find().emulated().open(setup)) {
            slaves.emulate(Side.SLAVES, bench, setup.settings(), null);
            bench.powerUp();
            bench.clock().sleep(subject.duration());
            return withoutNotes(bench.trace());
        }
    }

    private static Trace withoutNotes(Trace trace) {
        TraceRecorder wires = new TraceRecorder(trace.channels());
        trace.stream(wires::change);
        return wires.traceUntil(trace.end());
    }

    private static List<Annotation> transactions(Judge judge, Trace trace) {
        List<Annotation> found = new ArrayList<>();
        judge.judge(trace, found::add);
        found.removeIf(label -> !label.row().equals(Annotation.TRANSACTIONS));
        found.sort(Comparator.comparingLong(Annotation::start));
        return found;
    }

    /** Cuts that keep the exchange of a violation whole, and the wait after it. Half of them keep little more. */
    private static void neverPassesAround(Judge judge, Trace trace, RuleResult broken, long window, Random random) {
        List<Annotation> transactions = transactions(judge, trace);
        for (int i = 0; i < CUTS; i++) {
            Violation violation =
                    broken.violations().get(random.nextInt(broken.violations().size()));
            List<Annotation> before = transactions.stream()
                    .filter(label -> label.start() <= violation.at())
                    .toList();
            String rule = broken.rule().id();
            boolean needsAll = ACROSS_EXCHANGES.contains(rule)
                    || ACROSS_EXCHANGES.contains(
                            rule + " of " + judge.protocol().name());
            // On the greenhouse's wire a request looks like a reply, so only the exchange before shows it to be one.
            int kept = before.size()
                    - (judge.protocol().name().equals("rs485-greenhouse")
                                    || DAMAGE.matcher(rule).find()
                            ? 2
                            : 1);
            long first = needsAll || kept < 0 ? trace.start() : before.get(kept).start() - 1;
            long last = Math.max(
                            violation.at(),
                            before.isEmpty() ? 0 : before.get(before.size() - 1).end())
                    + 2 * window;
            long reach = i % 2 == 0 ? 2 * window : trace.end();
            long from = Math.max(trace.start(), first - random.nextLong(reach));
            Trace cut = Trace.window(trace, from, Math.min(trace.end(), last + random.nextLong(reach)));
            assertThat(judge.judge(cut).verdict())
                    .as("%s, which holds %s %s", cut, broken.rule().label(), violation)
                    .isNotEqualTo(Verdict.PASS);
        }
    }

    @ParameterizedTest
    @MethodSource("misbehaviours")
    void misbehavingSlavesNeverPassTheirSuites(Subject subject, Misbehaviour how) {
        BenchProvider emulated = BenchSource.find().emulated();
        BenchProvider benches = new BenchProvider() {
            @Override
            public String name() {
                return emulated.name();
            }

            @Override
            public Bench open(BenchSetup setup) {
                return emulated.open(
                        new BenchSetup(subject.with(how), setup.settings(), setup.dut(), null, setup.seed()));
            }
        };
        for (long seed = 1; seed <= SEEDS; seed++) {
            Runner runner = Runner.ofBundledSuites(benches);
            RunRecord run = runner.run(subject.options(Suite.REGRESSION, Side.SLAVES, null, seed));
            assertThat(run.verdict()).as("seed %d", seed).isIn(Outcome.FAIL, Outcome.INCONCLUSIVE);
        }
    }

    @ParameterizedTest
    @MethodSource("misbehaviours")
    void misbehavingSlavesNeverPassInACapture(Subject subject, Misbehaviour how) {
        // A scan only reads inputs, whose values an onlooker does not know. It can still tell that nothing drives MISO.
        assumeTrue(how == Misbehaviour.DEAD || !subject.source().equals("spi-ring"));
        for (long seed = 1; seed <= SEEDS; seed++) {
            Trace trace = traffic(subject, subject.with(how), seed);
            for (Side dut : List.of(Side.BOTH, Side.SLAVES)) {
                Judge judge =
                        Judge.of(subject.profile()).settings(subject.settings()).dut(dut);
                Judgement whole = judge.judge(trace);
                assertThat(whole.verdict()).as("seed %d, --dut %s", seed, dut).isNotEqualTo(Verdict.PASS);
                for (RuleResult broken : whole.with(Verdict.FAIL)) {
                    neverPassesAround(judge, trace, broken, subject.window(), new Random(seed));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void aFaultThatAnOnlookerCanSeeNeverPassesInACapture(Subject subject) {
        List<Fault> visible = subject.profile().faults().stream()
                .filter(fault -> !UNSEEN.contains(fault.name()))
                .filter(fault -> fault.trips().stream().anyMatch(rule -> !rule.needsLiveBench()))
                .toList();
        assertThat(visible).isNotEmpty();
        assertThat(visible.parallelStream()
                        .flatMap(fault -> Stream.ofNullable(catchThrowable(() -> neverPasses(subject, fault)))
                                .map(problem -> fault.name() + ": " + problem.getMessage())))
                .isEmpty();
    }

    private static void neverPasses(Subject subject, Fault fault) {
        RunOptions options = subject.options(Suite.REGRESSION, fault.side(), fault, SEEDS);
        Judge judge = Judge.of(subject.profile())
                .settings(options.settingsOf(subject.profile()))
                .dut(fault.side());
        Runner runner = Runner.ofBundledSuites(BenchSource.find().emulated());
        List<Trace> failed = new ArrayList<>();
        runner.listen(new BenchListener() {
                    @Override
                    public void testJudged(Evidence evidence) {
                        if (evidence.judgement().with(Verdict.FAIL).stream()
                                .anyMatch(result -> fault.trips().contains(result.rule()))) {
                            failed.add(withoutNotes(evidence.trace()));
                            runner.abort();
                        }
                    }
                })
                .run(options);
        assertThat(failed).as("the traces in which it trips its rule").isNotEmpty();
        Judgement passive = judge.judge(failed.get(0));
        assertThat(passive.verdict()).isNotEqualTo(Verdict.PASS);
        passive.with(Verdict.FAIL).stream()
                .filter(result -> fault.trips().contains(result.rule()))
                .forEach(
                        broken -> neverPassesAround(judge, failed.get(0), broken, subject.window(), new Random(SEEDS)));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void healthyTrafficPassesWhereverItIsCut(Subject subject) {
        Judge judge = Judge.of(subject.profile()).settings(subject.settings());
        for (long seed = 1; seed <= SEEDS; seed++) {
            Trace trace = traffic(subject, subject.profile(), seed);
            List<Annotation> transactions = transactions(judge, trace);
            assertThat(judge.judge(trace).verdict()).isEqualTo(Verdict.PASS);
            Random random = new Random(seed);
            for (int i = 0; i < 4 * CUTS; i++) {
                long from = random.nextLong(
                        trace.start(),
                        transactions.get(Math.min(40, transactions.size() - 1)).end());
                Trace cut = Trace.window(trace, from, from + random.nextLong(8 * trace.end() / transactions.size()));
                Judgement judgement = judge.judge(cut);
                Ruling ruling = VerdictPolicy.decide(JudgementFacts.ofCapture(judgement), VerdictPolicy.Scope.RUN);
                long whole = transactions.stream()
                        .filter(label -> label.start() > cut.start() && label.end() < cut.end())
                        .count();
                // The first of them may serve only to find the step.
                assertThat(ruling.outcome())
                        .as("seed %d, %s: %s", seed, cut, ruling.message())
                        .isIn(whole > 1 ? List.of(Outcome.PASS) : List.of(Outcome.PASS, Outcome.INCONCLUSIVE));
            }
        }
    }
}
