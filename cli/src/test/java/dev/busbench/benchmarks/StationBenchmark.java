package dev.busbench.benchmarks;

import dev.busbench.bench.BenchProvider;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.station.internal.acceptance.BoardTester;
import dev.busbench.station.internal.acceptance.Fixture;
import dev.busbench.station.internal.acceptance.StationContext;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The time that a board takes beyond its tests' own: the same suite with a bare runner, and stored as a station stores it. */
public final class StationBenchmark {
    private static final int WARM_UP = 10;
    private static final int BOARDS = 31;

    private StationBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("station");
        double[] bare = new double[BOARDS];
        double[] added = new double[BOARDS];
        try (Results results = Databases.open(folder.resolve("r.db").toString(), folder)) {
            StationContext line = new StationContext("s1", results, folder, LimitsFile.NONE);
            for (int board = -WARM_UP; board < BOARDS; board++) {
                Fixture alone = fixture();
                RunRecord run = alone.runner().run(alone.options());
                long start = System.nanoTime();
                BoardRecord record = new BoardTester(line, fixture()).test("SN" + board, "ann");
                long whole = System.nanoTime() - start;
                if (record.outcome() != Outcome.PASS) {
                    throw new IllegalStateException("the board did not pass: " + record);
                }
                if (board >= 0) {
                    long tests =
                            run.tests().stream().mapToLong(TestRecord::wallNs).sum();
                    bare[board] = tests / 1e6;
                    added[board] = (whole - tests) / 1e6;
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        Arrays.sort(bare);
        Arrays.sort(added);
        System.out.printf(
                Locale.ROOT,
                "median of %d boards: the tests take %.1f ms, and the station adds %.1f ms (most: %.1f ms)%n",
                BOARDS,
                bare[BOARDS / 2],
                added[BOARDS / 2],
                added[BOARDS - 1]);
    }

    private static Fixture fixture() {
        List<Profile> profiles = List.of(Profiles.named("pic-motor-bus"));
        BenchProvider benches = BenchSource.find().emulated();
        RunOptions options = RunOptions.of(profiles, Suite.ACCEPTANCE, Side.SLAVES, null, Map.of(), 1);
        return Fixture.of(benches, options, Runner.ofBundledSuites(benches), null);
    }
}
