package dev.busbench.junit.internal;

import dev.busbench.bench.BenchProvider;
import dev.busbench.junit.BenchTest;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.RunContext;
import dev.busbench.run.internal.TestName;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.platform.commons.support.AnnotationSupport;

/** Gives each test a {@link BenchSession}, and turns the session's conclusion into the test's result. */
public final class BenchExtension
        implements BeforeEachCallback, AfterEachCallback, ParameterResolver, TestExecutionExceptionHandler {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(RunContext.class);

    @Override
    public void beforeEach(ExtensionContext context) {
        BenchTest declared = AnnotationSupport.findAnnotation(
                        context.getRequiredTestClass(), BenchTest.class, context.getEnclosingTestClasses())
                .orElseThrow();
        if (declared.dut() == Side.BOTH) {
            throw new ExtensionConfigurationException("@BenchTest needs one side as dut: the harness plays the other");
        }
        RunContext run = context.getStore(ExtensionContext.StoreScope.LAUNCHER_SESSION, NAMESPACE)
                .getOrComputeIfAbsent(RunContext.class, key -> fromProperties(context), RunContext.class);
        TestName name = new TestName(
                context.getUniqueId(),
                context.getRequiredTestClass().getName(),
                context.getDisplayName(),
                declared.profile(),
                declared.suite(),
                declared.dut());
        BenchSession session = new BenchSession(run, name, run.setup(declared));
        // Stored before anything is driven, so that afterEach closes the bench even if the start fails.
        context.getStore(NAMESPACE).put(Held.class, new Held(session));
        session.start();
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
        throw session(context).orElseThrow().explain(thrown);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        session(context)
                .ifPresent(session ->
                        session.finish(context.getExecutionException().orElse(null)));
    }

    /** With no runner to close the bench's source, JUnit does so when it has run the last test. */
    private static RunContext fromProperties(ExtensionContext context) {
        RunContext run = RunContext.fromProperties(context::getConfigurationParameter);
        context.getStore(ExtensionContext.StoreScope.LAUNCHER_SESSION, NAMESPACE)
                .put(BenchProvider.class, run.benches());
        return run;
    }

    private static Optional<BenchSession> session(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(NAMESPACE).get(Held.class, Held.class))
                .map(Held::session);
    }

    private record Held(BenchSession session) {}
}
