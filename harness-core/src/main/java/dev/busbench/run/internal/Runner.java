package dev.busbench.run.internal;

import dev.busbench.bench.BenchProvider;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.record.internal.RunRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    private final List<BenchListener> listeners = new ArrayList<>();
    private final List<TestExecutionListener> junitListeners = new ArrayList<>();

    private Runner(List<? extends DiscoverySelector> tests, BenchProvider benches) {
        this.tests = tests;
        this.benches = benches;
    }

    /** A runner of the bundled suites. */
    public static Runner ofBundledSuites(BenchProvider benches) {
        return new Runner(List.of(DiscoverySelectors.selectPackage("dev.busbench.suites")), benches);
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

    /** Runs the tests that the options choose. */
    public RunRecord run(RunOptions options) {
        Instant started = Instant.now();
        RecordCollector collector = new RecordCollector(listeners);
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
                            new RunContext(profile -> options, benches, all));
            session.getLauncher().execute(request(options));
        }
        return RunRecord.of(options, benches.name(), started, collector.records());
    }

    private LauncherDiscoveryRequest request(RunOptions options) {
        PostDiscoveryFilter chosen = test -> FilterResult.includedIf(test.getSource()
                .flatMap(RecordCollector::declaration)
                .filter(declared -> isChosen(declared, options))
                .isPresent());
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(tests)
                .filters(EngineFilter.includeEngines("junit-jupiter"), chosen)
                .enableImplicitConfigurationParameters(false)
                .configurationParameter("junit.jupiter.testclass.order.default", SuiteOrder.class.getName())
                .build();
    }

    private static boolean isChosen(BenchTest declared, RunOptions options) {
        return options.settings().containsKey(declared.profile())
                && (options.suite() == Suite.REGRESSION || options.suite() == declared.suite())
                && options.dut().overlaps(declared.dut());
    }
}
