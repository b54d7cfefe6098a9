package dev.busbench.junit.internal;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Console;
import dev.busbench.bench.Model;
import dev.busbench.bench.NotWiredException;
import dev.busbench.dut.BoardConsole;
import dev.busbench.dut.Buses;
import dev.busbench.dut.Dut;
import dev.busbench.dut.Facts;
import dev.busbench.dut.Instruments;
import dev.busbench.dut.OnTarget;
import dev.busbench.dut.Parts;
import dev.busbench.dut.Pins;
import dev.busbench.dut.internal.BoardInstruments;
import dev.busbench.dut.internal.BusJudge;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Operator;
import dev.busbench.junit.Steps;
import dev.busbench.noise.Noise;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.LabelLog;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Protocol;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.run.internal.RunContext;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.timing.Distribution;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** One test's time on a bench: it opens it, records it, concludes, and always closes it. */
public final class BenchSession implements Steps {
    private static final ThreadLocal<BenchSession> CURRENT = new ThreadLocal<>();
    private static final Set<Class<?>> PROVIDED = Set.of(
            Analyzer.class,
            Steps.class,
            Measurements.class,
            Operator.class,
            Clock.class,
            Settings.class,
            Noise.class,
            Bench.class,
            Console.class,
            BoardConsole.class,
            Dut.class,
            Pins.class,
            Buses.class,
            Parts.class,
            OnTarget.class,
            Instruments.class,
            Facts.class);

    private final RunContext run;
    private final boolean keepsPower;
    private final TraceJudge judge;
    private final SessionFacts reports;
    private final BenchSetup setup;
    private final Bench bench;
    private final BenchAnalyzer analyzer;
    private final Noise noise;
    private final MeasurementLog measurements;
    private final Interview interview;
    private final Map<String, String> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final BoardAccess board;
    private final List<Model> counterparts = new ArrayList<>();

    private TestName name;

    private boolean isStarted;
    private boolean isContinued;
    private boolean isOpen = true;
    /** What the test method threw, and what JUnit was given in its place. */
    private @Nullable Throwable original;

    private @Nullable Throwable explanation;

    BenchSession(RunContext run, TestName name, BenchSetup setup, boolean keepsPower) {
        run.state().uses(setup);
        this.keepsPower = keepsPower;
        this.run = run;
        this.name = name;
        this.setup = setup;
        this.measurements = new MeasurementLog(run.limits(), run.state().stopsOnFailure());

        this.bench = run.benches().open(setup);
        this.noise = new Noise(bench);
        this.board =
                new BoardAccess(bench, noise.wiring(), measurements, run.state().board());
        this.interview = new Interview(run, board.control()::start);
        this.reports = new SessionFacts(board, measurements, run.state().board());
        this.judge = new TraceJudge(setup, bench, board);
        this.analyzer = new BenchAnalyzer(bench, trace -> judge.judge(trace, null), judge::afterStartUp);
    }

    /** The judge for a protocol: that of the running test if it has this protocol, or else one for recorded captures. */
    public static Judge judgeFor(Protocol protocol) {
        if (isJudging(protocol)) {
            return CURRENT.get().judge.ofProfile();
        }
        return Stream.ofNullable(CURRENT.get())
                .flatMap(session -> session.board.buses().plans().stream())
                .filter(bus -> FileProfile.answersTo(bus.profile(), protocol.name()))
                .map(BusJudge::judgeOf)
                .findFirst()
                .orElseGet(() -> Judge.of(protocol));
    }

    /** Whether a trace is a part of the running test's own, which is judged whole against this protocol at the end. */
    public static boolean willJudge(Trace trace, Protocol protocol) {
        return isJudging(protocol) && CURRENT.get().analyzer.hasGiven(trace);
    }

    private static boolean isJudging(Protocol protocol) {
        BenchSession session = CURRENT.get();
        return session != null && FileProfile.answersTo(session.setup.profile(), protocol.name());
    }

    /** The running test, if there is one, has seen the device do something. */
    public static void observed() {
        BenchSession session = CURRENT.get();
        if (session != null) {
            session.reports.observed();
        }
    }

    static boolean provides(Class<?> type) {
        return PROVIDED.contains(type) || Model.class.isAssignableFrom(type);
    }

    void start(TestName test) {
        CURRENT.set(this);
        name = test;
        isContinued = isStarted;
        if (isContinued) {
            measurements.clear();
            interview.clear();
            files.clear();
            analyzer.nextTest();
            board.nextTest();
        } else {
            connect();
        }
        if (judge.hasProfile()) {
            board.control().start();
        }
        isStarted = true;
    }

    /** Whether an earlier test left the bench to this one. */
    boolean isContinued() {
        return isContinued;
    }

    /** Whether the bench is open, as it stays after a test that keeps the power on. */
    boolean isOpen() {
        return isOpen;
    }

    /** Closes the bench, unless it is closed. */
    void release() {
        if (isOpen) {
            isOpen = false;
            bench.close();
        }
    }

    private void connect() {

        if (setup.profile() instanceof BoardProfile profile) {
            counterparts.addAll(board.buses().connect(profile.buses(setup.settings())));
        } else {
            counterparts.add(setup.profile().counterpart(setup.dut(), noise.wiring(), setup.settings()));
        }
    }

    Object provide(Class<?> type) {
        if (Console.class.isAssignableFrom(type) && board.control().console().isEmpty()) {
            return bench.console()
                    .map(console -> new CountingConsole(console, reports::observed))
                    .filter(type::isInstance)
                    .orElseThrow(() -> new NotWiredException("the bench has no console"));
        }
        if (type == Bench.class || Model.class.isAssignableFrom(type)) {
            // These wait on the bench's own clock, which would not start the board.
            board.control().start();
        }
        Clock clock = judge.hasProfile() ? bench.clock() : board.control().clock();
        Stream<Model> devices = bench.device().stream()
                .flatMap(device ->
                        device instanceof BoardProfile.BusModels all ? all.models().stream() : Stream.of(device));
        return Stream.<Stream<?>>of(
                        Stream.of(analyzer, this, measurements, interview, clock, setup.settings(), noise, bench),
                        board.offers(),
                        Stream.of(
                                new BoardInstruments(run.benches(), board.control(), measurements),
                                run.state().board()),
                        counterparts.stream(),
                        devices)
                .<Object>flatMap(offers -> offers)
                .filter(type::isInstance)
                .findFirst()
                .orElseThrow(() -> bench.device().isEmpty()
                        ? new TestAbortedException(
                                "only an emulated device can be told what to do through " + type.getSimpleName())
                        : new BenchException(setup.profile().name() + " has no " + type.getSimpleName()
                                + " when the device under test is the " + setup.dut()));
    }

    @Override
    public void step(String step, Runnable action) {
        run.listeners().forEach(listener -> listener.stepStarted(name, step));
        Outcome outcome = Outcome.PASS;
        try {
            action.run();
        } catch (RuntimeException | Error e) {
            outcome = ThrownFacts.ruling(e).outcome();
            throw e;
        } finally {
            for (BenchListener listener : run.listeners()) {
                listener.stepFinished(name, outcome);
            }
        }
    }

    @Override
    public void attach(String file, String text) {
        if (!file.matches("[\\w-]{1,60}\\.\\w{1,10}")) {
            throw new IllegalArgumentException("'" + file + "' is not a short, plain file name such as readings.csv");
        }
        files.put(file, text);
    }

    /** What to report in place of something that the test threw. A broken rule says more than the assertion it upset. */
    Throwable explain(Throwable thrown) {
        Ruling ruling = VerdictPolicy.decide(reports.of(analyzer.judgement(), ThrownFacts.of(thrown)), run.scope());
        original = thrown;
        explanation = ThrownFacts.toThrow(ruling, thrown).orElse(thrown);
        return explanation;
    }

    /** Publishes the evidence, and closes the bench unless it is kept. Returns what to throw, if JUnit does not know the verdict yet. */
    Optional<Throwable> finish(@Nullable Throwable thrown) {
        CURRENT.remove();
        boolean keeps = false;
        try {
            board.end();
            Trace trace = judge.lastTrace();
            bench.console()
                    .map(Console::transcript)
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> attach("console.txt", text));
            Outcome soFar = ThrownFacts.ruling(thrown).outcome();
            Optional<BenchException> broken = Optional.empty();
            try {
                if (!keepsPower || !isStarted || !leavesPowerOn(soFar)) {
                    release();
                }
                run.state().uses(setup);
            } catch (BenchException e) {
                // What the test measured is still worth its record.
                broken = Optional.of(e);
            }
            Ruling ruling = conclude(trace, thrown, broken);
            if (broken.isPresent()) {
                throw broken.get();
            }
            keeps = leavesPowerOn(ruling.outcome());
            return ruling.outcome() == soFar ? Optional.empty() : ThrownFacts.toThrow(ruling, null);
        } finally {
            if (!keeps) {
                release();
            }
        }
    }

    private static boolean leavesPowerOn(Outcome outcome) {
        return outcome == Outcome.PASS || outcome == Outcome.SKIPPED;
    }

    private Ruling conclude(Trace trace, @Nullable Throwable thrown, Optional<BenchException> broken) {
        List<Annotation> annotations = new ArrayList<>();
        Judgement judgement = LabelLog.collect(labels -> judge.judge(trace, labels), annotations);
        annotations.addAll(board.labels());
        board.review(trace);
        List<Fact> ofThrown = Stream.concat(ThrownFacts.all(thrown), broken.stream())
                .flatMap(one -> one.equals(explanation) ? ThrownFacts.all(original) : Stream.of(one))
                .flatMap(one -> ThrownFacts.ofOne(one).stream())
                .toList();
        List<Fact> facts = reports.of(judgement, ofThrown);
        Ruling ruling = VerdictPolicy.decide(facts, run.scope());
        if (!leavesPowerOn(ruling.outcome())) {
            // Writing a trace takes time, which a bad board should not spend powered.
            release();
        }
        if (ruling.outcome() != Outcome.SKIPPED) {
            run.state().heard(SignsOfLife.of(judgement, board, measurements, judge.hasProfile()));
        }
        List<Distribution> timings = Stream.of(
                        judgement.timings(),
                        measurements.timings(),
                        bench.selfCheck().timings())
                .flatMap(List::stream)
                .toList();
        Evidence evidence = new Evidence(
                name,
                ruling,
                facts,
                trace,
                annotations,
                reports.endTest(judgement),
                measurements.values(),
                timings,
                new TreeMap<>(files),
                interview.answers());
        run.listeners().forEach(listener -> listener.testJudged(evidence));
        List<TestRecord> cases = board.cases(name);
        run.listeners().forEach(listener -> listener.casesRead(cases));

        return ruling;
    }
}
