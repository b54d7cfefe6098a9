package dev.busbench.boards;

import static dev.busbench.boards.FileRuns.assertVerdict;
import static dev.busbench.boards.FileRuns.test;
import static dev.busbench.boards.FileRuns.verdicts;
import static dev.busbench.boards.ScriptedBoard.printing;
import static dev.busbench.verdict.internal.Outcome.FAIL;
import static dev.busbench.verdict.internal.Outcome.INCONCLUSIVE;
import static dev.busbench.verdict.internal.Outcome.PASS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.record.internal.RunRecord;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnTargetTest {
    private static final String UNITY_CASES = """
            test/main.c:10:test_adds:PASS
            test/main.c:17:test_rounds:IGNORE: later
            """;
    private static final String ZTEST_START = """
            *** Booting Zephyr OS build v3.7.0 ***
            Running TESTSUITE fifo
            ===================================================================
            START - test_put
             PASS - test_put in 0.001 seconds
            ===================================================================
            START - test_get
            """;

    @TempDir
    Path folder;

    private RunRecord run(String framework, String... output) throws IOException {
        return FileRuns.run(folder, printing(output), test("on-target: " + framework));
    }

    @Test
    void unityCasesAreTestsOfTheRun() throws IOException {
        RunRecord good = run("unity", UNITY_CASES, "\n-----------------------\n2 Tests 0 Failures 1 Ignored \nOK\n");
        RunRecord bad = run(
                "unity",
                UNITY_CASES,
                "test/main.c:23:test_divides:FAIL: Expected 2 Was 3\n3 Tests 1 Failures 1 Ignored \nFAIL\n");

        assertVerdict(good, PASS);
        assertThat(verdicts(good)).containsExactly("one pass", "one: test_adds pass", "one: test_rounds skipped");
        assertVerdict(bad, FAIL).contains("line 23: Expected 2 Was 3");
        assertThat(verdicts(bad)).contains("one: test_adds pass", "one: test_divides fail");
    }

    @Test
    void aRunThatEndsBeforeItsSummaryFails() throws IOException {
        assertVerdict(run("unity", UNITY_CASES), FAIL).contains("ended before its summary, after 2 cases");
        assertThat(verdicts(run("ztest", ZTEST_START)))
                .containsExactly("one fail", "one: fifo.test_put pass", "one: fifo.test_get fail");
    }

    @Test
    void aSummaryMustAgreeWithItsCases() throws IOException {
        assertVerdict(run("unity", UNITY_CASES, "3 Tests 1 Failures 1 Ignored\n"), FAIL)
                .contains("1 Failures");
        assertVerdict(run("unity", UNITY_CASES, UNITY_CASES, "2 Tests 0 Failures 1 Ignored\n"), FAIL)
                .contains("restarted");
        assertVerdict(run("unity", "0 Tests 0 Failures 0 Ignored\nOK\n"), INCONCLUSIVE)
                .contains("no case ran");
    }

    @Test
    void aLaterBatchIsReadToo() throws IOException {
        assertVerdict(
                        run(
                                "unity",
                                UNITY_CASES + "2 Tests 0 Failures 1 Ignored\nOK\n",
                                "b.c:3:test_b:FAIL\n1 Tests 1 Failures 0 Ignored\n"),
                        FAIL)
                .contains("test_b");
    }

    @Test
    void aLaterBatchCountsWhateverTheTestDoesMeanwhile() throws IOException {
        String first = "a.c:1:test_init:PASS\n1 Tests 0 Failures 0 Ignored\n";
        String second = "a.c:1:test_init:PASS\na.c:2:test_crc:FAIL\n2 Tests 1 Failures 0 Ignored\ndone\n";

        assertVerdict(run("unity", first, second), FAIL).contains("test_crc");
        assertVerdict(run("unity", first, "b.c:1:test_b:PASS\n"), FAIL).contains("further batch ended before");
        assertVerdict(run("unity", first, "Unity test run 1 of 1\nTEST(H, x)"), FAIL)
                .contains("further batch");
        assertVerdict(run("unity", first, first, first, "a.c:1:test_init:PASS\n"), PASS);
        assertVerdict(
                        FileRuns.run(
                                folder,
                                printing(first + second),
                                test("on-target: unity", "expect: done", "reset: true")),
                        FAIL)
                .contains("test_crc");
    }

    @Test
    void aFailedZtestAssertionFailsItsOwnCase() throws IOException {
        RunRecord record = run("ztest", ZTEST_START, """
                    Assertion failed at src/main.c:31: fifo_test_get: (value not equal to 3)
                 FAIL - test_get in 0.002 seconds
                START - test_peek
                 SKIP - test_peek in 0.000 seconds
                TESTSUITE fifo failed.
                PROJECT EXECUTION FAILED
                """);

        assertVerdict(record, FAIL).contains("value not equal to 3").doesNotContain("crashed");
        assertThat(verdicts(record))
                .containsExactly(
                        "one fail",
                        "one: fifo.test_put pass",
                        "one: fifo.test_get fail",
                        "one: fifo.test_peek skipped");
    }

    @Test
    void ztestsListAtTheEndAddsNoCase() throws IOException {
        RunRecord record = run("ztest", ZTEST_START, """
                 PASS - test_get in 0.002 seconds
                TESTSUITE fifo succeeded
                SUITE PASS - 100.00% [fifo]: pass = 2, fail = 0, skip = 0, total = 2 duration = 0.003 seconds
                 - PASS - [fifo.test_get] duration = 0.002 seconds
                 - PASS - [fifo.test_put] duration = 0.001 seconds
                PROJECT EXECUTION SUCCESSFUL
                """);

        assertVerdict(record, PASS);
        assertThat(record.tests()).hasSize(3);
    }

    @Test
    void aCrashFailsTheCaseThatWasRunning() throws IOException {
        RunRecord record = run("ztest", ZTEST_START, "E: >>> ZEPHYR FATAL ERROR 0: CPU exception on CPU 0\n");

        assertVerdict(record, FAIL).contains("ZEPHYR FATAL ERROR");
        assertThat(verdicts(record)).contains("one: fifo.test_get fail");
    }

    @Test
    void readsWhatCppUTestItselfPrints() throws IOException, InterruptedException {
        Programs.requireThat(Files.isDirectory(Path.of("/usr/include/CppUTest")), "libcpputest-dev is not installed");
        Path program = folder.resolve("cases");
        Programs.run("g++", "-o", program, Files.writeString(folder.resolve("cases.cpp"), """
                #include <CppUTest/CommandLineTestRunner.h>
                TEST_GROUP(Good){};
                TEST(Good, Adds) { LONGS_EQUAL(2, 1 + 1); }
                IGNORE_TEST(Good, Later) {}
                TEST_GROUP(Bad){};
                TEST(Bad, Divides) { LONGS_EQUAL(2, 7 / 2); }
                int main(int count, char **words) { CommandLineTestRunner::RunAllTests(count, words); }
                """), "-lCppUTest");

        assertThat(verdicts(run("cpputest", Programs.run("env", program, "-v", "-c"))))
                .containsExactlyInAnyOrder(
                        "one fail", "one: Good.Adds pass", "one: Good.Later skipped", "one: Bad.Divides fail");
        assertVerdict(run("cpputest", Programs.run("env", program)), FAIL).contains("Bad.Divides", "but was");
        assertVerdict(run("cpputest", Programs.run("env", program, "-sg", "Good")), PASS);
    }
}
