package dev.busbench.run.internal;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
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
    private final List<BenchListener> listeners;
    private final List<TestRecord> records = new ArrayList<>();
    private @Nullable Evidence evidence;
    private long startedAt;

    RecordCollector(List<BenchListener> listeners) {
        this.listeners = listeners;
    }

    static Optional<BenchTest> declaration(TestSource source) {
        return testClass(source).stream()
                .flatMap(type -> Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass))
                .flatMap(type -> AnnotationSupport.findAnnotation(type, BenchTest.class).stream())
                .findFirst();
    }

    private static Optional<Class<?>> testClass(TestSource source) {
        if (source instanceof MethodSource method) {
            return Optional.of(method.getJavaClass());
        }
        return source instanceof ClassSource type ? Optional.of(type.getJavaClass()) : Optional.empty();
    }

    List<TestRecord> records() {
        return List.copyOf(records);
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        long count = plan.countTestIdentifiers(TestIdentifier::isTest);
        listeners.forEach(listener -> listener.planned(count));
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        startedAt = System.nanoTime();
        if (test.isTest()) {
            listeners.forEach(listener -> listener.testStarted(name(test)));
        }
    }

    @Override
    public void testJudged(Evidence judged) {
        evidence = judged;
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        startedAt = System.nanoTime();
        add(test, Outcome.SKIPPED, reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Throwable thrown = result.getThrowable().orElse(null);
        // A class that fails before its tests start must not vanish from the record.
        if (test.isTest() || thrown != null) {
            add(test, Outcome.of(thrown), Outcome.message(thrown));
        }
    }

    private void add(TestIdentifier test, Outcome outcome, String message) {
        TestRecord finished = TestRecord.of(name(test), outcome, message, System.nanoTime() - startedAt, evidence);
        evidence = null;
        records.add(finished);
        listeners.forEach(listener -> listener.testFinished(finished));
    }

    private static TestName name(TestIdentifier test) {
        Optional<BenchTest> declared = test.getSource().flatMap(RecordCollector::declaration);
        return new TestName(
                test.getUniqueId(),
                test.getSource()
                        .flatMap(RecordCollector::testClass)
                        .map(Class::getName)
                        .orElse(""),
                test.getDisplayName(),
                declared.map(BenchTest::profile).orElse(""),
                declared.map(BenchTest::suite).orElse(Suite.REGRESSION),
                declared.map(BenchTest::dut).orElse(Side.BOTH));
    }
}
