package dev.busbench.run.internal;

import dev.busbench.input.Names;
import dev.busbench.junit.Suite;
import dev.busbench.record.internal.TestName;
import dev.busbench.verdict.internal.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells which tests a board must pass, and which of those a bench file lets it do without. */
record Waivers(Map<String, String> reasons) {

    /** A test's facts, with what it means for a board if the test could not run. */
    List<Fact> apply(List<Fact> facts, TestName test, String method) {
        List<Fact> named = new ArrayList<>(facts);
        named.removeIf(fact -> fact.kind() == Fact.Kind.NOT_RUN || fact.kind() == Fact.Kind.NOT_APPLICABLE);
        // A test and its teardown may each give up, and it is still one test.
        first(facts, Fact.Kind.NOT_RUN)
                .map(fact -> notRun(fact, test, method))
                .or(() -> first(facts, Fact.Kind.NOT_APPLICABLE)
                        .map(fact -> new Fact(fact.kind(), fact.count(), title(test, method), fact.detail())))
                .ifPresent(named::add);
        return named;
    }

    private static Optional<Fact> first(List<Fact> facts, Fact.Kind kind) {
        return facts.stream().filter(fact -> fact.kind() == kind).findFirst();
    }

    /** JUnit names a parameterized test by its index and its values alone. */
    private static String title(TestName test, String method) {
        return test.name().startsWith("[") ? method + " " + test.name() : test.name();
    }

    private Fact notRun(Fact fact, TestName test, String method) {
        String simpleName = test.className().replaceFirst(".*[.$]", "");
        List<String> names = List.of(
                test.name(),
                title(test, method),
                method,
                simpleName,
                test.className(),
                simpleName + "." + method,
                test.className() + "." + method);
        Optional<String> reason = reasons.entrySet().stream()
                .filter(waiver -> names.stream()
                        .anyMatch(name -> Names.isSame(name, waiver.getKey().replace('#', '.'))
                                || Names.isSame(name, waiver.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
        if (reason.isPresent()) {
            return new Fact(
                    Fact.Kind.WAIVED,
                    1,
                    title(test, method),
                    reason.get().isEmpty() ? fact.detail() : reason.get() + " (" + fact.detail() + ")");
        }
        boolean isRequired = test.suite() == Suite.ACCEPTANCE || !BundledSuites.holds(test.className());
        return new Fact(
                isRequired ? Fact.Kind.REQUIRED_NOT_RUN : Fact.Kind.NOT_RUN, 1, title(test, method), fact.detail());
    }
}
