package dev.busbench.boards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.BenchProvider;
import dev.busbench.classpath.internal.UserClasses;
import dev.busbench.cli.internal.option.Assignments;
import dev.busbench.junit.Suite;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.BoardChoice;
import dev.busbench.run.internal.Runner;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractStringAssert;

/** Runs test files with no report, which is quick. */
final class FileRuns {
    private FileRuns() {}

    static RunRecord run(Path folder, BenchProvider benches, String yaml, String... parameters) throws IOException {
        return run(folder, benches, yaml, runner -> runner, parameters);
    }

    static RunRecord run(
            Path folder, BenchProvider benches, String yaml, UnaryOperator<Runner> setUp, String... parameters)
            throws IOException {
        Path file = Files.writeString(folder.resolve("own.yaml"), "version: 1\n" + yaml);
        UserClasses own = new UserClasses(List.of(), note -> {});
        own.loadFiles(List.of(file));
        RunOptions options = RunOptions.of(
                own.profiles(), Suite.REGRESSION, Side.BOTH, null, Assignments.parse("--set", List.of(parameters)), 1);
        return setUp.apply(own.runner(benches, options)).run(options);
    }

    static BenchProvider uno(Path image) {
        return BenchSource.find().onBoard(BoardChoice.of("arduino-uno", image));
    }

    /** A file of one test, from steps in flow style. */
    static String test(String... steps) {
        return "tests:\n  one:\n"
                + Stream.of(steps).map(step -> "    - {" + step + "}\n").collect(Collectors.joining());
    }

    /** Checks a run's verdict, and gives all its messages. */
    static AbstractStringAssert<?> assertVerdict(RunRecord record, Outcome outcome) {
        String messages = record.tests().stream().map(TestRecord::message).collect(Collectors.joining("\n"));
        assertThat(record.verdict()).as("%s%n%s", messages, record.reasons()).isEqualTo(outcome);
        return assertThat(messages);
    }

    /** Each test's name with its verdict. */
    static List<String> verdicts(RunRecord record) {
        return record.tests().stream()
                .map(test -> test.name() + " " + test.verdict())
                .toList();
    }
}
