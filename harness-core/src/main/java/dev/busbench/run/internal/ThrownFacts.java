package dev.busbench.run.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.NotWiredException;
import dev.busbench.input.InputException;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.trace.internal.SpillException;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Ruling;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

/** What an exception reports to the verdict policy, and the exception that tells JUnit a verdict. */
public final class ThrownFacts {
    private ThrownFacts() {}

    /** Those of an exception and of each that it suppressed, as JUnit adds those of a teardown. None for null. */
    public static List<Fact> of(@Nullable Throwable thrown) {
        return all(thrown).flatMap(one -> ofOne(one).stream()).toList();
    }

    /** An exception, and those that it suppressed. */
    public static Stream<Throwable> all(@Nullable Throwable thrown) {
        return Stream.ofNullable(thrown)
                .flatMap(first -> Stream.concat(Stream.of(first), Arrays.stream(first.getSuppressed())));
    }

    /** Those of an exception alone. Only a failed assertion speaks against the device. */
    public static List<Fact> ofOne(Throwable thrown) {
        Throwable cause = thrown instanceof ParameterResolutionException && thrown.getCause() != null
                ? thrown.getCause()
                : thrown;
        if (cause instanceof RuleAssertionError rules) {
            return rules.failures();
        }
        // assertAll wraps whatever was thrown, skips too.
        if (cause instanceof MultipleFailuresError all
                && all.getFailures().stream().allMatch(TestAbortedException.class::isInstance)) {
            return all.getFailures().stream()
                    .flatMap(one -> ofOne(one).stream())
                    .toList();
        }
        Fact.Kind kind = kind(cause);
        boolean isForUsers = kind != Fact.Kind.TEST_CRASHED || cause instanceof InputException;
        String text = isForUsers && cause.getMessage() != null ? cause.getMessage() : cause.toString();
        return List.of(Fact.of(kind, text.strip().replaceFirst("^(Assumption failed|inconclusive): ", "")));
    }

    /** The verdict of a test of which nothing else is known. */
    public static Ruling ruling(@Nullable Throwable thrown) {
        return VerdictPolicy.decide(of(thrown), VerdictPolicy.Scope.TEST);
    }

    /** What to tell the user about an exception. */
    public static String message(Throwable thrown) {
        return ruling(thrown).message();
    }

    /** The exception that ends a test with this verdict; empty if JUnit needs none, or {@code cause} says it already. */
    public static Optional<Throwable> toThrow(Ruling ruling, @Nullable Throwable cause) {
        return switch (ruling.outcome()) {
            case FAIL -> Optional.of(new AssertionError(ruling.message(), cause));
            case INCONCLUSIVE -> Optional.of(new InconclusiveException(String.join("\n", ruling.reasons())));
            // The trace can show a fault of the bench that no exception has told of.
            case ERROR ->
                cause == null || cause instanceof AssertionError
                        ? Optional.of(new BenchException(ruling.message()))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Fact.Kind kind(Throwable thrown) {
        if (thrown instanceof BenchException || thrown instanceof SpillException) {
            return thrown instanceof AbortedException ? Fact.Kind.ABORTED : Fact.Kind.BENCH_ERROR;
        }
        if (thrown instanceof TestAbortedException) {
            return thrown instanceof NotWiredException ? Fact.Kind.NOT_RUN : Fact.Kind.NOT_APPLICABLE;
        }
        if (thrown instanceof InconclusiveException) {
            return Fact.Kind.UNDECIDED;
        }
        return thrown instanceof AssertionError ? Fact.Kind.CHECK_FAILED : Fact.Kind.TEST_CRASHED;
    }
}
