package dev.busbench.run.internal;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.verdict.internal.Fact;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.junit.platform.engine.TestSource;

/** Chooses a run's tests by its options. */
final class TestChoice {
    private final Set<Fact> notChosen = new ConcurrentSkipListSet<>(Comparator.comparing(Fact::subject));

    List<Fact> notChosen() {
        return List.copyOf(notChosen);
    }

    /** What is left out is listed if a user could take it to have run: a class of their own, or a board's acceptance suite. */
    boolean isChosen(TestSource source, RunOptions options, boolean hasFiles) {
        Optional<BenchTest> found = RecordCollector.declaration(source);
        if (found.isEmpty()) {
            return false;
        }
        BenchTest declared = found.get();
        String owner = RecordCollector.testClass(source).orElseThrow().getName();
        boolean isOfSuite = options.suite() == Suite.REGRESSION || options.suite() == declared.suite();
        if (declared.profile().isEmpty()) {
            boolean isOfFiles = hasFiles && owner.startsWith("dev.busbench.junit.internal.");
            boolean isChosen = isOfSuite
                    && (isOfFiles
                            || FileProfile.among(options.profiles(), owner).isPresent());
            if (!isChosen) {
                notChosen.add(new Fact(
                        Fact.Kind.NOT_CHOSEN,
                        1,
                        isOfFiles ? "the test files" : owner,
                        "it is for " + declared.suite() + ", with no profile"));
            }
            return isChosen;
        }
        Optional<Profile> profile = FileProfile.among(options.profiles(), declared.profile())
                .filter(any -> options.dut().overlaps(declared.dut()));
        if (profile.isPresent() && isOfSuite) {
            return true;
        }
        if (!BundledSuites.holds(owner)) {
            notChosen.add(new Fact(
                    Fact.Kind.NOT_CHOSEN,
                    1,
                    owner,
                    "it is for " + declared.profile() + " " + declared.suite() + " (" + declared.dut() + ")"));
        } else if (profile.isPresent() && declared.suite() == Suite.ACCEPTANCE) {
            notChosen.add(new Fact(
                    Fact.Kind.NOT_CHOSEN, 1, profile.get().name() + " acceptance", "the suite is " + options.suite()));
        }
        return false;
    }
}
