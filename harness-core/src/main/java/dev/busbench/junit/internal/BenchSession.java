package dev.busbench.junit.internal;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Console;
import dev.busbench.bench.Model;
import dev.busbench.bench.NotWiredException;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Operator;
import dev.busbench.junit.Steps;
import dev.busbench.noise.Noise;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Protocol;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.run.internal.Evidence;
import dev.busbench.run.internal.Outcome;
import dev.busbench.run.internal.RunContext;
import dev.busbench.run.internal.TestName;
import dev.busbench.timing.Distribution;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
            Console.class);

    private final RunContext run;
    private final TestName name;
    private final BenchSetup setup;
    private final Bench bench;
    private final BenchAnalyzer analyzer;
    private final Noise noise;
    private final MeasurementLog measurements;
    private final Interview interview;
    private final Map<String, String> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable Model counterpart;

    BenchSession(RunContext run, TestName name, BenchSetup setup) {
        this.run = run;
        this.name = name;
        this.setup = setup;
        this.measurements = new MeasurementLog(run.limits());
        this.interview = new Interview(run);
        this.bench = run.benches().open(setup);
        this.noise = new Noise(bench);
        this.analyzer = new BenchAnalyzer(bench, judge(setup));
    }

    /** The judge for a protocol: that of the running test if it has this protocol, or else one for recorded captures. */
    public static Judge judgeFor(Protocol protocol) {
        BenchSession session = CURRENT.get();
        boolean running = session != null && FileProfile.answersTo(session.setup.profile(), protocol.name());
        return running ? judge(session.setup) : Judge.of(protocol);
    }

    private static Judge judge(BenchSetup setup) {
        return Judge.of(setup.profile())
                .settings(setup.settings())
                .dut(setup.dut())
                .live();
    }

    static boolean provides(Class<?> type) {
        return PROVIDED.contains(type) || Model.class.isAssignableFrom(type);
    }

    void start() {
        CURRENT.set(this);

        counterpart = setup.profile().counterpart(setup.dut(), noise.wiring(), setup.settings());
        bench.powerUp();
    }

    Object provide(Class<?> type) {
        if (type == Console.class) {
            return bench.console().orElseThrow(() -> new NotWiredException("the bench has no console"));
        }
        return Stream.of(
                        analyzer,
                        this,
                        measurements,
                        interview,
                        bench.clock(),
                        setup.settings(),
                        noise,
                        bench,
                        counterpart,
                        bench.device().orElse(null))
                .filter(type::isInstance)
                .findFirst()
                .orElseThrow(() -> bench.device().isEmpty()
                        ? new NotWiredException(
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
            outcome = Outcome.of(e);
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
        Throwable problem = Conclusion.of(thrown, analyzer.judgement(), measurements);
        return Objects.requireNonNull(new Blame(bench.selfCheck()).weigh(problem));
    }

    /** Closes the bench and publishes the evidence. Throws if a test that has not failed yet must. */
    void finish(@Nullable Throwable thrown) {
        CURRENT.remove();
        Trace trace;
        try (bench) {
            trace = analyzer.trace();
            bench.console()
                    .map(Console::transcript)
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> attach("console.txt", text));
        }
        List<Annotation> annotations = new ArrayList<>();
        Judgement judgement = judge(setup).judge(trace, annotations::add);
        Blame blame = new Blame(bench.selfCheck());
        Throwable problem = thrown != null ? thrown : blame.weigh(Conclusion.of(null, judgement, measurements));
        List<Distribution> timings = Stream.of(
                        judgement.timings(),
                        measurements.timings(),
                        blame.harness().timings())
                .flatMap(List::stream)
                .map(blame::weigh)
                .toList();
        Evidence evidence = new Evidence(
                name,
                Outcome.of(problem),
                Outcome.message(problem),
                trace,
                annotations,
                blame.weigh(judgement),
                measurements.values().stream().map(blame::weigh).toList(),
                timings,
                files,
                interview.answers());
        run.listeners().forEach(listener -> listener.testJudged(evidence));
        if (thrown == null && problem instanceof AssertionError failure) {
            throw failure;
        }
        if (thrown == null && problem instanceof RuntimeException error) {
            throw error;
        }
    }
}
