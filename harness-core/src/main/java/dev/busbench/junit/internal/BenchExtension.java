package dev.busbench.junit.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.junit.BenchTest;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.TestName;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.FileTest;
import dev.busbench.run.internal.RunContext;
import dev.busbench.run.internal.Watchdog;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.platform.commons.support.AnnotationSupport;

/** Gives each test a {@link BenchSession}, and turns the session's conclusion into the test's result. */
public final class BenchExtension
        implements ExecutionCondition,
                BeforeEachCallback,
                AfterTestExecutionCallback,
                AfterEachCallback,
                AfterAllCallback,
                ParameterResolver,
                TestExecutionExceptionHandler {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(RunContext.class);

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        String profile = declaration(context).profile();
        if (FileProfile.isKind(profile)
                && FileProfile.among(run(context).profiles(), profile).isEmpty()) {
            return ConditionEvaluationResult.disabled("these tests need a bench file that names a profile file");
        }
        RunContext run = context.getStore(ExtensionContext.StoreScope.LAUNCHER_SESSION, NAMESPACE)
                .get(RunContext.class, RunContext.class);
        // The tests of the files are listed one by one.
        boolean isOfFiles = context.getRequiredTestClass() == FileTests.class
                && !context.getUniqueId().contains("invocation:");
        Optional<String> stop =
                run == null || isOfFiles ? Optional.empty() : run.state().stop();
        if (stop.isPresent()) {
            return ConditionEvaluationResult.disabled(stop.get());
        }
        return run != null && run.watchdog().isHalted()
                ? ConditionEvaluationResult.disabled("the run was stopped")
                : ConditionEvaluationResult.enabled("the run goes on");
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        BenchTest declared = declaration(context);
        if (!declared.profile().isEmpty() && declared.buses().length > 0) {
            throw new ExtensionConfigurationException("@BenchTest takes a profile or buses, not both");
        }
        if (declared.dut() == Side.BOTH && !declared.profile().isEmpty()) {
            throw new ExtensionConfigurationException("@BenchTest needs one side as dut: the harness plays the other");
        }
        RunContext run = run(context);
        Optional<FileTest> ofFile = FileTest.among(run.fileTests(), context.getUniqueId());
        BenchSetup setup = run.setup(ofFile.<Profile>map(FileTest::file).orElseGet(() -> profile(context)), declared);
        TestName name = ofFile.map(FileTest::testName)
                .orElseGet(() -> new TestName(
                        context.getUniqueId(),
                        context.getRequiredTestClass().getName(),
                        context.getDisplayName(),
                        setup.profile().name(),
                        declared.suite(),
                        declared.profile().isEmpty() ? Side.BOTH : declared.dut()));
        Watchdog.Watch watch = run.watchdog().watch();
        context.getStore(NAMESPACE).put(Watchdog.Watch.class, watch);
        try {
            boolean keepsPower = ofFile.map(FileTest::keepsPower).orElse(declared.keepPower());
            BenchSession session = kept(context)
                    .takeFor(ofFile.<Object>map(test -> test.file().name()).orElse(context.getRequiredTestClass()))
                    .orElseGet(() -> new BenchSession(run, name, setup, keepsPower));
            // Stored before anything is driven, so that afterEach closes the bench even if the start fails.
            context.getStore(NAMESPACE).put(Held.class, new Held(session));
            session.start(name);
        } catch (RuntimeException e) {
            throw watch.acknowledge().map(RuntimeException.class::cast).orElse(e);
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getTestMethod().isPresent()
                && BenchSession.provides(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return session(context).orElseThrow().provide(parameter.getParameter().getType());
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        Optional<BenchException> stopped = watch(context).flatMap(Watchdog.Watch::acknowledge);
        throw stopped.isPresent()
                ? stopped.get()
                : session(context).orElseThrow().explain(thrown);
    }

    /** A stopped test may have returned without noticing, and its teardown must still be able to wait. */
    @Override
    public void afterTestExecution(ExtensionContext context) {
        watch(context).ifPresent(Watchdog.Watch::acknowledge);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Optional<BenchException> stopped = watch(context).flatMap(Watchdog.Watch::end);
        Throwable thrown = stopped.map(Throwable.class::cast)
                .or(context::getExecutionException)
                .orElse(null);
        Optional<Throwable> verdict = session(context).flatMap(session -> session.finish(thrown));
        session(context).filter(BenchSession::isOpen).ifPresent(kept(context)::keep);
        if (stopped.isPresent()
                && !stopped.equals(context.getExecutionException()
                        .filter(BenchException.class::isInstance)
                        .map(BenchException.class::cast))) {
            throw stopped.get();
        }
        if (verdict.orElse(null) instanceof AssertionError failure) {
            throw failure;
        }
        if (verdict.orElse(null) instanceof RuntimeException doubt) {
            throw doubt;
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        kept(context).close();
    }

    /** It is the class's, or that of the class around it. */
    private static KeptBench kept(ExtensionContext context) {
        return context.getTestMethod().isPresent()
                ? kept(context.getParent().orElseThrow())
                : context.getStore(NAMESPACE)
                        .getOrComputeIfAbsent(KeptBench.class, key -> new KeptBench(), KeptBench.class);
    }

    /** The profile that a bench test runs with. */
    public static Profile profile(ExtensionContext context) {
        return run(context).profile(context.getRequiredTestClass(), declaration(context));
    }

    private static BenchTest declaration(ExtensionContext context) {
        return AnnotationSupport.findAnnotation(
                        context.getRequiredTestClass(), BenchTest.class, context.getEnclosingTestClasses())
                .orElseThrow();
    }

    static RunContext run(ExtensionContext context) {
        return context.getStore(ExtensionContext.StoreScope.LAUNCHER_SESSION, NAMESPACE)
                .getOrComputeIfAbsent(RunContext.class, key -> fromProperties(context), RunContext.class);
    }

    private static Optional<Watchdog.Watch> watch(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(NAMESPACE).get(Watchdog.Watch.class, Watchdog.Watch.class));
    }

    /** With no runner to close the bench's source, JUnit does so when it has run the last test. */
    private static RunContext fromProperties(ExtensionContext context) {
        RunContext run = RunContext.fromProperties(context::getConfigurationParameter);
        context.getStore(ExtensionContext.StoreScope.LAUNCHER_SESSION, NAMESPACE)
                .put(BenchProvider.class, run.guard());
        return run;
    }

    private static Optional<BenchSession> session(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(NAMESPACE).get(Held.class, Held.class))
                .map(Held::session);
    }

    private record Held(BenchSession session) {}
}
