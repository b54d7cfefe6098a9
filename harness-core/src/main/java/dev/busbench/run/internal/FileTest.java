package dev.busbench.run.internal;

import dev.busbench.junit.Suite;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.record.internal.TestName;
import dev.busbench.rule.Side;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One test of a test file.
 *
 * @param parts adds the file's parts to a bench that was just opened
 * @param steps runs it, given the source of what a test method would take as parameters
 */
public record FileTest(
        BoardProfile file,
        String name,
        boolean keepsPower,
        Consumer<Function<Class<?>, Object>> parts,
        Consumer<Function<Class<?>, Object>> steps) {
    private static final Pattern INVOCATION = Pattern.compile("FileTests]/.*\\[test-template-invocation:#(\\d+)]");

    /** The one that JUnit runs under this unique id, if it is any. */
    public static Optional<FileTest> among(List<FileTest> tests, String uniqueId) {
        Matcher invocation = INVOCATION.matcher(uniqueId);
        return !tests.isEmpty() && uniqueId.contains("[class:dev.busbench.") && invocation.find()
                ? Optional.of(tests.get(Integer.parseInt(invocation.group(1)) - 1))
                : Optional.empty();
    }

    /** Its name in the record, which does not depend on its place in the file. */
    public TestName testName() {
        return new TestName(file.name() + "/" + name, file.name(), name, file.name(), Suite.ACCEPTANCE, Side.BOTH);
    }

    /** Whether a test is one of a file. The id of any other is JUnit's. */
    public static boolean isOfFile(TestName test) {
        return test.id().equals(test.profile() + "/" + test.name());
    }
}
