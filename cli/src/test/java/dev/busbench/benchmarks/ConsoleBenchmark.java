package dev.busbench.benchmarks;

import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.Console;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.PortChoice;
import dev.busbench.run.internal.Runner;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sends a line to a pty that echoes, and expects it back: in a bench test, and in pexpect with and without its sleep. */
public final class ConsoleBenchmark {
    private static final int ROUNDS = 7;
    private static final int EXCHANGES = 5000;
    private static final String PEXPECT = """
            import os, re, statistics, sys, time
            from pexpect.fdpexpect import fdspawn
            board = fdspawn(os.open(sys.argv[1], os.O_RDWR | os.O_NOCTTY), encoding="utf-8", timeout=5)
            if sys.argv[3] == "false":
                board.delayafterread = None
            answer = re.compile(r"ping (\\d+)\\n")
            took = []
            for i in range(int(sys.argv[2])):
                start = time.perf_counter_ns()
                board.sendline(f"ping {i}")
                board.expect(answer)
                assert board.match.group(1) == str(i)
                took.append(time.perf_counter_ns() - start)
            print(statistics.median_high(took))
            """;

    private static final long[] TOOK = new long[EXCHANGES];

    private ConsoleBenchmark() {}

    @BenchTest
    static class Exchanges {
        @Test
        void eachLineComesBack(Console console) {
            for (int i = 0; i < EXCHANGES; i++) {
                long start = System.nanoTime();
                console.send("ping " + i);
                if (!console.expect("ping (\\d+)$").group(1).equals(String.valueOf(i))) {
                    throw new AssertionError("line " + i + " did not come back");
                }
                TOOK[i] = System.nanoTime() - start;
            }
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("busbench-console");
        Path pty = folder.resolve("pty");
        Process echo = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + pty, "pipe")
                .inheritIO()
                .start();
        try {
            while (!Files.exists(pty) && echo.isAlive()) {
                Thread.sleep(10);
            }
            long[] usual = new long[ROUNDS];
            long[] tuned = new long[ROUNDS];
            long[] bench = new long[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                usual[round] = pexpect(pty, true);
                tuned[round] = pexpect(pty, false);
                bench[round] = bench(pty);
            }
            print("the first round", bench[0], usual[0], tuned[0]);
            print("the median round", median(bench), median(usual), median(tuned));
        } finally {
            echo.destroy();
            echo.waitFor();
            Files.deleteIfExists(pty);
            Files.delete(folder);
        }
    }

    private static void print(String what, double bench, double usual, double tuned) {
        System.out.printf(
                "%s: busbench %.0f µs; pexpect %.0f µs, ratio %.2f (at most 1); without its sleep %.0f µs, ratio %.2f%n",
                what, bench / 1e3, usual / 1e3, bench / usual, tuned / 1e3, bench / tuned);
    }

    private static long pexpect(Path pty, boolean sleeps) throws IOException, InterruptedException {
        Process python = new ProcessBuilder(
                        "python3", "-c", PEXPECT, pty.toString(), String.valueOf(EXCHANGES), String.valueOf(sleeps))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (python.waitFor() != 0) {
            throw new IllegalStateException("pexpect failed");
        }
        return Long.parseLong(printed.strip());
    }

    private static long bench(Path pty) {
        BoardProfile board =
                BoardProfile.of(Exchanges.class, Exchanges.class.getAnnotation(BenchTest.class), Profiles::named);
        RunOptions options = RunOptions.of(List.of(board), Suite.ACCEPTANCE, Side.BOTH, null, Map.of(), 1);
        try (BenchProvider benches = BenchSource.find().onConsole(PortChoice.of(pty.toString()))) {
            TestRecord test =
                    Runner.of(benches, Exchanges.class).run(options).tests().get(0);
            if (test.verdict() != Outcome.PASS) {
                throw new IllegalStateException(test.message());
            }
        }
        return median(TOOK);
    }

    private static long median(long[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
