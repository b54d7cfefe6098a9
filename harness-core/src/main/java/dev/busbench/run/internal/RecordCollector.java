package dev.busbench.run.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Joins JUnit's results with the bench's evidence into test records. It keeps no trace. */
final class RecordCollector implements TestExecutionListener, BenchListener {
    private final List<Profile> profiles;
    private final List<BenchListener> listeners;
    private final List<TestRecord> records = new ArrayList<>();
    private @Nullable Evidence evidence;
    private long startedAt;
    private long planned;
    private @Nullable TestPlan plan;
    private @Nullable TestName running;
    private boolean closed;

    private final Watchdog watchdog;
    private final Waivers waivers;
    private final RunState state;
    private final List<FileTest> fileTests;
    private List<TestRecord> cases = List.of();

    RecordCollector(
            List<Profile> profiles,
            List<BenchListener> listeners,
            Watchdog watchdog,
            Waivers waivers,
            List<FileTest> fileTests,
            RunState state) {
        this.state = state;
        this.fileTests = fileTests;
        this.waivers = waivers;
        this.profiles = profiles;
        this.watchdog = watchdog;
        this.listeners = listeners;
    }

    static Optional<BenchTest> declaration(TestSource source) {
        return testClass(source).stream()
                .flatMap(type -> Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass))
                .flatMap(type -> AnnotationSupport.findAnnotation(type, BenchTest.class).stream())
                .findFirst();
    }

    static Optional<Class<?>> testClass(TestSource source) {
        if (source instanceof MethodSource method) {
            return Optional.of(method.getJavaClass());
        }
        return source instanceof ClassSource type ? Optional.of(type.getJavaClass()) : Optional.empty();
    }

    synchronized List<TestRecord> records() {
        return List.copyOf(records);
    }

    /** The records so far. A stuck test that wakes up later adds none. */
    synchronized List<TestRecord> close() {
        closed = true;
        return records();
    }

    /** Records the running test, which will not end. */
    synchronized void abandon(BenchException cause) {
        if (running != null) {
            List<Fact> facts = new ArrayList<>(ThrownFacts.of(cause));
            facts.add(Fact.of(
                    facts.get(0).kind(), "the test would not stop, so it has no trace, and no later test was run"));
            Ruling ruling = VerdictPolicy.decide(facts, VerdictPolicy.Scope.TEST);
            addUnfinished(TestRecord.of(running, ruling, System.nanoTime() - startedAt, null));
        }
        closed = true;
    }

    synchronized void addUnfinished(TestRecord test) {
        records.add(test);
        listeners.forEach(listener -> listener.testUnfinished(test));
    }

    synchronized boolean has(Outcome outcome) {
        return records.stream().anyMatch(test -> test.verdict() == outcome);
    }

    @Override
    public void testPlanExecutionStarted(TestPlan started) {
        plan = started;
        planned = started.countTestIdentifiers(TestIdentifier::isTest);
        listeners.forEach(listener -> listener.planned(planned));
    }

    @Override
    public void dynamicTestRegistered(TestIdentifier test) {
        if (test.isTest()) {
            planned++;
            listeners.forEach(listener -> listener.planned(planned));
        }
    }

    @Override
    public synchronized void executionStarted(TestIdentifier test) {
        startedAt = System.nanoTime();
        if (test.isTest()) {
            running = name(test);
            listeners.forEach(listener -> listener.testStarted(name(test)));
        }
    }

    @Override
    public void testJudged(Evidence judged) {
        evidence = judged;
    }

    @Override
    public void casesRead(List<TestRecord> read) {
        cases = read;
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        startedAt = System.nanoTime();
        if (!watchdog.isHalted()) {
            long inside = plan == null
                    ? 0
                    : plan.getDescendants(test).stream()
                            .filter(TestIdentifier::isTest)
                            .count();
            boolean isStopped = state.stop().filter(reason::equals).isPresent();
            add(
                    test,
                    List.of(new Fact(
                            isStopped ? Fact.Kind.NOT_REACHED : Fact.Kind.NOT_APPLICABLE,
                            Math.max(1, inside),
                            isStopped ? name(test).name() : "",
                            reason)));
        }
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Throwable thrown = result.getThrowable().orElse(null);
        // A class that fails before its tests start must not vanish from the record.
        if (test.isTest() || thrown != null) {
            add(test, facts(thrown));
        }
    }

    /** The evidence has all that was thrown while the bench was open; another extension may throw later. */
    private List<Fact> facts(@Nullable Throwable thrown) {
        List<Fact> facts = new ArrayList<>(evidence == null ? List.of() : evidence.facts());
        if (evidence == null || ThrownFacts.ruling(thrown).outcome().and(evidence.outcome()) != evidence.outcome()) {
            facts.addAll(ThrownFacts.of(thrown));
        }
        return facts;
    }

    private synchronized void add(TestIdentifier test, List<Fact> facts) {
        if (closed) {
            return;
        }
        running = null;
        String method = test.getSource()
                .filter(MethodSource.class::isInstance)
                .map(source -> ((MethodSource) source).getMethodName())
                .orElse("");
        Ruling ruling = VerdictPolicy.decide(waivers.apply(facts, name(test), method), VerdictPolicy.Scope.TEST);
        TestRecord finished = TestRecord.of(name(test), ruling, System.nanoTime() - startedAt, evidence);
        evidence = null;
        records.add(finished);
        state.finished(finished);
        listeners.forEach(listener -> listener.testFinished(finished));
        records.addAll(cases);
        cases.forEach(one -> listeners.forEach(listener -> listener.caseFinished(one)));
        cases = List.of();
    }

    private TestName name(TestIdentifier test) {
        if (!fileTests.isEmpty() && test.isContainer() && test.getUniqueId().endsWith("junit.internal.FileTests]")) {
            // Only a bench that was kept on to the end can fail here.
            return new TestName(
                    test.getUniqueId(), "busbench", "closing the bench", "busbench", Suite.REGRESSION, Side.BOTH);
        }
        return FileTest.among(fileTests, test.getUniqueId())
                .map(FileTest::testName)
                .orElseGet(() -> nameInClass(test));
    }

    private TestName nameInClass(TestIdentifier test) {
        Optional<BenchTest> declared = test.getSource().flatMap(RecordCollector::declaration);
        Optional<BenchTest> ofProfile = declared.filter(own -> !own.profile().isEmpty());
        String className = test.getSource()
                .flatMap(RecordCollector::testClass)
                .map(Class::getName)
                .orElse("");
        return new TestName(
                test.getUniqueId(),
                className,
                test.getDisplayName(),
                ofProfile
                        .map(BenchTest::profile)
                        .map(own -> FileProfile.among(profiles, own)
                                .map(Profile::name)
                                .orElse(own))
                        .orElse(declared.isPresent() ? className : ""),
                declared.map(BenchTest::suite).orElse(Suite.REGRESSION),
                ofProfile.map(BenchTest::dut).orElse(Side.BOTH));
    }
}
