package dev.busbench.run.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.dut.internal.BoardIdentity;
import dev.busbench.record.internal.RunDetails;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.store.Namespace;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs bench tests on the JUnit Platform, and returns the record of the run. */
public final class Runner {
    private final List<? extends DiscoverySelector> tests;
    private final BenchProvider benches;
    private final Watchdog watchdog;
    private final List<BenchListener> listeners = new ArrayList<>();
    private final List<TestExecutionListener> junitListeners = new ArrayList<>();

    private Asker asker = Asker.NOBODY;
    private final TestChoice choice = new TestChoice();
    private boolean mayRepeat;
    private List<FileTest> fileTests = List.of();
    private RunState state = new RunState(BoardIdentity.of(Optional.empty()), false);
    private Map<String, String> hashes = Map.of();
    private LimitSource limits = LimitSource.OWN;

    private Runner(List<? extends DiscoverySelector> tests, BenchProvider benches) {
        this.tests = tests;
        this.benches = benches;
        this.watchdog = new Watchdog(benches);
    }

    /** A runner of the bundled suites. */
    public static Runner ofBundledSuites(BenchProvider benches) {
        Runner runner = new Runner(BundledSuites.selectors(), benches);
        // A user's own tests may do what must not be done twice, and an emulation would only repeat itself.
        runner.mayRepeat = !benches.isEmulated();
        return runner;
    }

    /** A runner of these classes. */
    public static Runner of(BenchProvider benches, Class<?>... classes) {
        return new Runner(
                Arrays.stream(classes).map(DiscoverySelectors::selectClass).toList(), benches);
    }

    /** Adds a listener. Listeners are called in the order in which they were added. */
    public Runner listen(BenchListener listener) {
        listeners.add(listener);
        return this;
    }

    /** Adds a listener to JUnit's own events. None is found by itself. */
    public Runner listenToJunit(TestExecutionListener listener) {
        junitListeners.add(listener);
        return this;
    }

    /** Sets the tests of the test files, for the class among its own that runs them. */
    public Runner files(List<FileTest> ofFiles) {
        fileTests = List.copyOf(ofFiles);
        return this;
    }

    /** Sets the serial number of a board that has no history. */
    public Runner serial(String number) {
        return board(BoardIdentity.of(Optional.of(number)));
    }

    /** Sets which board is under test. */
    public Runner board(BoardIdentity board) {
        state = new RunState(board, state.stopsOnFailure());
        return this;
    }

    /** Sets whether the run ends at the first measurement or test that does not pass. */
    public Runner stopOnFailure(boolean stops) {
        state = new RunState(state.board(), stops);
        return this;
    }

    /** Sets the hashes of the tests' own files and classes, for the record. */
    public Runner hashes(Map<String, String> ofTests) {
        hashes = ofTests;
        return this;
    }

    /** Whether the board has been asked, and has given no sign of life so far. */
    public boolean isBoardSilent() {
        return state.isSilent();
    }

    /** Sets who answers the tests' questions. */
    public Runner ask(Asker operator) {
        asker = operator;
        return this;
    }

    /** Sets where the limits of measurements come from. */
    public Runner limits(LimitSource source) {
        limits = source;
        return this;
    }

    /** Sets how long one test may take, in place of the bench's own limit. */
    public Runner timeout(Duration perTest) {
        watchdog.limit(perTest);
        return this;
    }

    /** Stops the running test and starts no other; {@link #run} then returns an aborted record. Any thread may call it. */
    public void abort() {
        watchdog.abort();
    }

    /** Makes Ctrl-C and SIGTERM abort the run. Close the guard once the record is stored. */
    public SignalGuard abortOnSignal() {
        return new SignalGuard(watchdog, benches);
    }

    /** Runs the tests that the options choose, and closes the bench's source. */
    public RunRecord run(RunOptions options) {
        Instant started = Instant.now();
        SecondAttempt doubts = new SecondAttempt();
        listen(doubts);
        RecordCollector collector = collector(options);
        RunRecord first = null;
        try {
            attempt(options, collector);
            RunRecord sum = RunRecord.of(options, benches.name(), started, collector.records());
            if (mayRepeat && doubts.isDue(sum) && !watchdog.isHalted()) {
                first = sum;
                listeners.forEach(BenchListener::repeating);
                state.again();
                collector = collector(options);
                attempt(options, collector);
            }
        } finally {
            closeBenches(collector);
        }
        noteAbort(collector);
        List<TestRecord> tests = first == null ? collector.close() : SecondAttempt.join(first, collector.close());
        return record(options, started, tests);
    }

    /** Runs round after round, each with the next seed, and only then closes the bench's source. The soak must be a listener. */
    public RunRecord repeat(RunOptions options, Soak soak) {
        Instant started = Instant.now();
        RecordCollector collector = collector(options);
        try {
            for (long seed = options.seed();
                    !watchdog.isHalted() && state.stop().isEmpty() && soak.begin(seed);
                    seed++) {
                collector = collector(options);
                attempt(options.withSeed(seed), collector);
            }
        } finally {
            closeBenches(collector);
        }
        noteAbort(collector);
        collector.close();
        return record(options, started, soak.sums()).with(soak.record());
    }

    private RunRecord record(RunOptions options, Instant started, List<TestRecord> tests) {
        Map<String, String> all = new LinkedHashMap<>(hashes);
        all.putAll(state.hashes());
        RunRecord run = RunRecord.of(options, benches.name(), benches.firmware(), started, tests, choice.notChosen())
                .with(new RunDetails(state.board().all(), benches.instruments(), all, state.isSilent()));
        return run.verdict() == Outcome.PASS && benches.isFlashOwed()
                ? run.and(
                        TestRecord.ofRun(
                                "the firmware",
                                Outcome.INCONCLUSIVE,
                                "the bench flashes when a test asks, and none did, so the board still holds its old firmware; add the step 'flash: true'"))
                : run;
    }

    private RecordCollector collector(RunOptions options) {
        return new RecordCollector(
                options.profiles(), listeners, watchdog, new Waivers(benches.waivers()), fileTests, state);
    }

    private void noteAbort(RecordCollector collector) {
        if (watchdog.isAborted() && !collector.has(Outcome.ABORTED)) {
            collector.addUnfinished(TestRecord.ofRun(
                    "the run as a whole", Outcome.ABORTED, ThrownFacts.message(new AbortedException())));
        }
    }

    /** The tests get a thread of their own, which can be left behind if one of them will not stop. */
    private void attempt(RunOptions options, RecordCollector collector) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(() -> execute(options, collector), task -> {
            Thread thread = new Thread(task, "busbench tests");
            thread.setDaemon(true);
            thread.start();
        });
        try {
            if (CompletableFuture.anyOf(done, watchdog.gaveUp()).join() instanceof BenchException cause) {
                collector.abandon(cause);
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void closeBenches(RecordCollector collector) {
        try {
            benches.close();
        } catch (RuntimeException e) {
            collector.addUnfinished(TestRecord.ofRun("closing the bench", Outcome.ERROR, ThrownFacts.message(e)));
        }
    }

    private void execute(RunOptions options, RecordCollector collector) {
        List<BenchListener> all =
                Stream.concat(Stream.of(collector), listeners.stream()).toList();
        LauncherConfig config = LauncherConfig.builder()
                .enableTestExecutionListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .addTestExecutionListeners(collector)
                .addTestExecutionListeners(junitListeners.toArray(TestExecutionListener[]::new))
                .build();
        try (LauncherSession session = LauncherFactory.openSession(config)) {
            session.getStore()
                    .put(
                            Namespace.create(RunContext.class),
                            RunContext.class,
                            new RunContext(
                                    options.profiles(),
                                    profile -> options,
                                    benches,
                                    all,
                                    watchdog,
                                    asker,
                                    limits,
                                    VerdictPolicy.Scope.TEST,
                                    fileTests,
                                    state));
            session.getLauncher().execute(request(options));
        }
    }

    private LauncherDiscoveryRequest request(RunOptions options) {
        PostDiscoveryFilter chosen = test -> FilterResult.includedIf(test.getSource()
                .filter(source -> choice.isChosen(source, options, !fileTests.isEmpty()))
                .isPresent());
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(tests)
                .filters(EngineFilter.includeEngines("junit-jupiter"), chosen)
                .enableImplicitConfigurationParameters(false)
                .configurationParameter("junit.jupiter.testclass.order.default", SuiteOrder.class.getName())
                .build();
    }
}
