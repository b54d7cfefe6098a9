package dev.busbench.run.internal;

import dev.busbench.input.Names;
import dev.busbench.junit.Suite;
import dev.busbench.record.internal.TestName;
import dev.busbench.verdict.internal.Fact;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells which tests a board must pass, and which of those a bench file lets it do without. */
record Waivers(Map<String, String> reasons) {

    /** A test's facts, with what it means for a board if the test could not run. */
    List<Fact> apply(List<Fact> facts, TestName test, String method) {
        return facts.stream()
                .map(fact -> switch (fact.kind()) {
                    case NOT_RUN -> notRun(fact, test, method);
                    case NOT_APPLICABLE -> new Fact(fact.kind(), 1, test.name(), fact.detail());
                    default -> fact;
                })
                .toList();
    }

    private Fact notRun(Fact fact, TestName test, String method) {
        String simpleName = test.className().replaceFirst(".*[.$]", "");
        List<String> names = List.of(
                test.name(),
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
                    test.name(),
                    reason.get().isEmpty() ? fact.detail() : reason.get() + " (" + fact.detail() + ")");
        }
        boolean isRequired = test.suite() == Suite.ACCEPTANCE || !BundledSuites.holds(test.className());
        return new Fact(isRequired ? Fact.Kind.REQUIRED_NOT_RUN : Fact.Kind.NOT_RUN, 1, test.name(), fact.detail());
    }
}
