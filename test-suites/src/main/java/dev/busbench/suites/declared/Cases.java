package dev.busbench.suites.declared;

import dev.busbench.junit.internal.BenchExtension;
import dev.busbench.profiles.declared.internal.DeclaredProfile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/** Runs a test once for each name that the run's profile file gives, which may be never. */
abstract class Cases implements TestTemplateInvocationContextProvider {
    abstract List<String> names(DeclaredProfile profile);

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return true;
    }

    @Override
    public boolean mayReturnZeroTestTemplateInvocationContexts(ExtensionContext context) {
        return true;
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        return names((DeclaredProfile) BenchExtension.profile(context)).stream().map(Named::new);
    }

    private record Named(String name) implements TestTemplateInvocationContext {
        @Override
        public String getDisplayName(int index) {
            return name;
        }
    }

    /** The file's own tests. */
    static final class OfFile extends Cases {
        @Override
        List<String> names(DeclaredProfile profile) {
            return profile.tests();
        }
    }

    /** Leaves a test out for a device that is never asked. */
    static final class NeedsRequests implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            return ((DeclaredProfile) BenchExtension.profile(context))
                            .catalog()
                            .requests()
                            .isEmpty()
                    ? ConditionEvaluationResult.disabled("the profile has no requests")
                    : ConditionEvaluationResult.enabled("the profile has requests");
        }
    }

    /** One test, if the file has messages. */
    static final class OfMessages extends Cases {
        @Override
        List<String> names(DeclaredProfile profile) {
            return profile.catalog().messages().isEmpty() ? List.of() : List.of("messages follow the rules");
        }
    }

    /** One test, if the file has a rule on addresses. */
    static final class OfAddressRule extends Cases {
        @Override
        List<String> names(DeclaredProfile profile) {
            return profile.hasAddressRule() ? List.of("no device answers an address that is not fitted") : List.of();
        }
    }

    /** One test, if the file has a rule on retries. */
    static final class OfRetryRule extends Cases {
        @Override
        List<String> names(DeclaredProfile profile) {
            return profile.hasRetryRule() ? List.of("an unanswered request is repeated, then given up") : List.of();
        }
    }
}
