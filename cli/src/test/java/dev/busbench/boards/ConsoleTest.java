package dev.busbench.boards;

import static dev.busbench.boards.FileRuns.assertVerdict;
import static dev.busbench.boards.FileRuns.test;
import static dev.busbench.boards.FileRuns.verdicts;
import static dev.busbench.boards.ScriptedBoard.printing;
import static dev.busbench.verdict.internal.Outcome.FAIL;
import static dev.busbench.verdict.internal.Outcome.INCONCLUSIVE;
import static dev.busbench.verdict.internal.Outcome.PASS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
    private static final String VOLTS =
            "expect: 'vbat: (?<vbat>\\d+)', limits: {vbat: {min: 3000, max: 3400, unit: mV}}";

    @TempDir
    Path folder;

    private RunRecord run(ScriptedBoard board, String... steps) throws IOException {
        return FileRuns.run(folder, board, test(steps));
    }

    @Test
    void aPauseSplitsNoValue() throws IOException {
        RunRecord record = run(printing("vbat: 3", "297 mV\r\n"), VOLTS);

        assertVerdict(record, PASS);
        assertThat(record.tests().get(0).measurements())
                .extracting(MeasurementRecord::value)
                .containsExactly(3297.0);
        assertVerdict(run(printing("vbat: 3297", "0 mV\n"), VOLTS), FAIL).contains("32970");
    }

    @Test
    void aValueWithNothingAfterItIsInDoubt() throws IOException {
        assertVerdict(run(printing("vbat: 3297"), VOLTS), INCONCLUSIVE).contains("may be cut short");
    }

    @Test
    void aPauseEndsNoLine() throws IOException {
        assertVerdict(run(printing("OK", " but not really\n"), "expect: '^OK$'"), FAIL)
                .contains("own.yaml:4", "OK but not really");
        assertVerdict(run(printing("NOT ", "OK\n"), "expect: '^OK$'"), FAIL);
    }

    @Test
    void aPromptNeedsNoLineEnd() throws IOException {
        assertVerdict(run(printing("uart:~$ "), "expect: '\\$ '", "send: help", "expect: 'got help$'"), PASS);
    }

    @Test
    void textIsMatchedOnceAndInTime() throws IOException {
        assertVerdict(run(printing("tick\n"), "expect: tick", "expect: tick"), FAIL);
        assertVerdict(run(printing("tick\n"), "expect: tick, within: 249ms"), FAIL);
        assertVerdict(run(printing("tick\n"), "expect: tick, within: 251ms"), PASS);
    }

    @Test
    void theResultDoesNotDependOnHowTheBytesAreSplit() throws IOException {
        Random random = new Random(15);
        for (String end : List.of("\n", "\r", "\r\n", "\n\r", "\r\r\n")) {
            String text = "\u00ff\0"
                    + new String(
                            ("\033[1;32mlamp\033[0m 1.4" + end + "\033[2K\033]0;title\007T=21.5 °C ✓" + end + "done"
                                            + end)
                                    .getBytes(UTF_8),
                            ISO_8859_1);
            ScriptedBoard board = new ScriptedBoard();
            for (int from = 0, to; from < text.length(); from = to) {
                to = Math.min(text.length(), from + 1 + random.nextInt(3));
                board.then(Nanos.millis(random.nextInt(100)), text.substring(from, to));
            }
            assertVerdict(run(board, "expect: '^lamp 1\\.4$'", "expect: '^T=21\\.5 °C ✓\\ndone$'"), PASS);
        }
    }

    @Test
    void noiseJoinsNoDigits() throws IOException {
        assertVerdict(run(printing("vbat: 32\u00ff97\n"), VOLTS), FAIL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Guru Meditation Error: Core  0 panic'ed (LoadProhibited). Exception was unhandled.",
                "[00:00:01.000,000] <err> os: >>> ZEPHYR FATAL ERROR 0: CPU exception on CPU 0",
                "ASSERTION FAIL [x > 0] @ main.c:12",
                "assert failed: app_main main.c:20 (ok)",
                "assertion \"n < 4\" failed: file \"main.c\", line 9",
                "HardFault at 0x08000123",
                "Internal error: Oops: 17 [#1] SMP ARM",
                "*** assertion failed: 0, file main.c, line 12"
            })
    void aCrashReportFailsAtOnceAndIsQuoted(String report) throws IOException {
        RunRecord record = run(printing("ready\n", report + "\nPC: 0x1234\n"), "expect: ready", "wait: 60s");

        assertVerdict(record, FAIL).contains("crashed", report, "| PC: 0x1234");
        assertThat(record.tests().get(0).benchNs()).isLessThan(Nanos.seconds(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hard faults: 0",
                "HardFault handler installed",
                "no assertion failed",
                "cs assert failed count=0",
                "last reset: hard fault",
                "crash   trigger a hard fault"
            })
    void talkOfACrashIsNone(String line) throws IOException {
        assertVerdict(run(printing(line + "\nready\n"), "expect: ready"), PASS);
    }

    @Test
    void aCrashStraightAfterTheLastMatchCounts() throws IOException {
        assertVerdict(run(printing("ready\n").then(Nanos.millis(5), "HardFault"), "expect: ready"), FAIL);
    }

    @Test
    void aPauseMakesNoCrashReport() throws IOException {
        assertVerdict(run(printing("hard fault", " count: 0\nready\n"), "expect: ready"), PASS);
    }

    @Test
    void aCrashThatIsAwaitedExcusesNoLaterOne() throws IOException {
        String first = "rst:0x1 (POWERON_RESET)\nassert failed: f\nBacktrace: 0x40\nrst:0xc (SW_CPU_RESET)\n";
        String[] steps = {"expect: assert failed", "expect: recovered", "wait: 1s"};

        assertVerdict(run(printing(first, "recovered\n"), steps), PASS);
        assertVerdict(run(printing(first, "recovered\n", "", "Guru Meditation Error\n"), steps), FAIL)
                .contains("Guru");
        assertVerdict(run(printing(first, "recovered\n", "rst:0xc (SW_CPU_RESET)\n"), steps), FAIL)
                .contains("restarted");
    }

    @Test
    void textThatCameDuringAResetNeedsASignThatTheBoardIsBack() throws IOException {
        String[] steps = {"expect: tick", "reset: true", "expect: tick, within: 1s"};
        String banner = "*** Booting Zephyr OS ***\n";
        long time = Nanos.millis(600);

        assertVerdict(run(printing("tick\n", "tick\n").resetIn(time), steps), INCONCLUSIVE)
                .contains("before the reset");
        assertVerdict(run(printing("tick\n", "tick\n", banner).resetIn(time), steps), FAIL);
        assertVerdict(run(printing(banner + "tick\n", banner, "tick\n").resetIn(time), steps), PASS);
        assertVerdict(run(printing("tick\n", banner, "", banner + "tick\n").resetIn(time), steps), PASS);
    }

    @Test
    void aRestartIsSeenAtAPromptAndInTheSameRead() throws IOException {
        assertVerdict(
                        FileRuns.run(
                                folder,
                                printing("lamp 1\n> ", "lamp 1\n> "),
                                "console: {banner: '^lamp'}\n" + test("expect: lamp", "wait: 1s")),
                        FAIL)
                .contains("restarted");
        assertVerdict(run(printing("ready\nrst:0x8 (TG1WDT_SYS_RESET)\n"), "expect: ready"), FAIL)
                .contains("restarted");
        assertVerdict(
                run(printing("rst:0x1 (POWERON_RESET)\n", "rst:0x10 (RTCWDT_RTC_RESET)\nready\n"), "expect: ready"),
                PASS);
    }

    @Test
    void aPromptThatTheShellErasesIsNoPartOfTheNextLine() throws IOException {
        assertVerdict(run(printing("\033[1;32muart:~$ \033[m", "\033[8D\033[Jready\r\n"), "expect: '^ready$'"), PASS);
        assertVerdict(run(printing("not x\033[D\033[Kready\r\n"), "expect: '^ready$'"), FAIL);
    }

    @Test
    void anExpressionMustFindSomeText() throws IOException {
        assertVerdict(run(printing(), "expect: '(?<version>.*)'"), FAIL);
        assertVerdict(run(printing("ready\n"), "expect: ready", "expect: '\\d*'"), FAIL);
        assertVerdict(run(printing("a\n\nb\n"), "expect: '^$'", "expect: b"), PASS);
    }

    @Test
    void aMatchStaysInItsLine() throws IOException {
        assertVerdict(run(printing("vbat:\r\n3300 ticks\n"), "expect: 'vbat:\\s*\\d+'"), FAIL);
        assertVerdict(run(printing("OK\r\n"), "expect: 'OK\\s'"), PASS);
    }

    @Test
    void aLongLineIsSearchedToItsEnd() throws IOException {
        ScriptedBoard board = new ScriptedBoard();
        IntStream.range(0, 4000).forEach(i -> board.then(Nanos.micros(87), "f"));

        RunRecord record = run(board.then(0, " ok "), "expect: '\\w+ ok'");

        assertVerdict(record, PASS);
        assertThat(record.tests().get(0).benchNs()).isLessThan(Nanos.millis(500));
    }

    @Test
    void neverAndAllowChangeWhatFails() throws IOException {
        assertVerdict(
                        FileRuns.run(
                                folder,
                                printing("E: no sensor\n", "ready\n"),
                                "never: ['^E:']\n" + test("expect: ready")),
                        FAIL)
                .contains("E: no sensor");
        assertVerdict(
                FileRuns.run(
                        folder,
                        printing("last reset: HardFault\n", "ready\n"),
                        "allow: ['last reset']\n" + test("expect: ready")),
                PASS);
    }

    @Test
    void aSecondBannerIsARestartUnlessTheTestAskedForIt() throws IOException {
        String zephyr = "*** Booting Zephyr OS build v3.7.0 ***\nready\n";

        assertVerdict(run(printing(zephyr, zephyr), "expect: ready", "wait: 1s"), FAIL)
                .contains("restarted unexpectedly");
        assertVerdict(run(printing(zephyr, zephyr), "expect: ready", "allow-restarts: true", "expect: ready"), PASS);
        assertVerdict(run(printing(zephyr), "expect: ready", "reset: true", "expect: ready"), PASS);
        assertVerdict(
                        FileRuns.run(
                                folder,
                                printing("lamp 1\n", "lamp 1\n"),
                                "console: {banner: '^lamp'}\n" + test("expect: lamp", "wait: 1s")),
                        FAIL)
                .contains("restarted");
    }

    @Test
    void keptValuesAndParametersStayText() throws IOException {
        ScriptedBoard board = printing("id=a.c\n");
        String yaml = "console: {newline: crlf}\n"
                + test("expect: 'id=(?<id>\\S+)'", "send: '${id} ${mode}'", "expect: 'got ${id} ${mode}$'");

        assertVerdict(FileRuns.run(folder, board, yaml, "mode=(fast"), PASS);
        assertThat(board.typed()).isEqualTo("a.c (fast\r\n");
        assertVerdict(run(printing("id=a.c\nabc\n"), "expect: 'id=(?<id>\\S+)'", "expect: '^${id}$'"), FAIL);
    }

    @Test
    void aFloodIsReadWhileATestWaitsAndCastsDoubtIfItWasDropped() throws IOException {
        ScriptedBoard board = printing("first\n");
        String block = ("x".repeat(99) + "\n").repeat(1000);
        IntStream.range(0, 200).forEach(i -> board.then(Nanos.millis(1), block));
        board.then(0, "last\n");

        assertVerdict(run(board, "expect: first", "expect: last"), PASS);
        assertVerdict(run(board, "wait: 1s", "expect: first"), INCONCLUSIVE).contains("dropped unread");
    }

    @Test
    void aTestThatObservesNothingDoesNotPass() throws IOException {
        assertVerdict(run(printing(), "send: hello", "wait: 1s"), INCONCLUSIVE);
    }

    @Test
    void aTestThatNeedsAPinIsNotLeftHalfDone() throws IOException {
        ScriptedBoard board = printing();
        RunRecord record = run(board, "send: erase", "level: {D2: low}");

        assertThat(verdicts(record)).containsExactly("one skipped");
        assertVerdict(record, INCONCLUSIVE).contains("D2 is not wired");
        assertThat(board.typed()).isEmpty();
    }
}
