package dev.busbench.junit.internal;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.run.internal.FileTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/** Runs each test of the run's test files as a bench test. */
@BenchTest
public final class FileTests {
    @TestTemplate
    @ExtendWith(Invocations.class)
    void run(FileTest test, Steps session) {
        BenchSession own = (BenchSession) session;
        if (!own.isContinued()) {
            test.parts().accept(own::provide);
        }
        test.steps().accept(own::provide);
    }

    static final class Invocations implements TestTemplateInvocationContextProvider {
        @Override
        public boolean supportsTestTemplate(ExtensionContext context) {
            return true;
        }

        @Override
        public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
            return BenchExtension.run(context).fileTests().stream().map(Invocation::new);
        }
    }

    private record Invocation(FileTest test) implements TestTemplateInvocationContext, ParameterResolver {
        @Override
        public String getDisplayName(int index) {
            return test.name();
        }

        @Override
        public List<Extension> getAdditionalExtensions() {
            return List.of(this);
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == FileTest.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return test;
        }
    }
}
