package dev.busbench.run.internal;

import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.verdict.internal.Outcome;
import java.util.List;

/**
 * Follows a run. Every call comes on the test's thread, in this order: {@link #planned}; for each test
 * {@link #testStarted}, its steps, {@link #testJudged} if it got a bench, and {@link #testFinished}. Outside the runner,
 * as under Maven or an IDE, listeners are found with {@link java.util.ServiceLoader} and hear only the steps and
 * {@link #testJudged}.
 */
public interface BenchListener {

    /** This many tests are about to run. */
    default void planned(long tests) {}

    /** The tests are about to run once more, as a few late replies were all that was wrong. */
    default void repeating() {}

    /** A test is about to get its bench. */
    default void testStarted(TestName test) {}

    /** A step began; steps nest. */
    default void stepStarted(TestName test, String step) {}

    /** The innermost open step ended. */
    default void stepFinished(TestName test, Outcome outcome) {}

    /** The bench is closed and the trace judged; JUnit has not yet finished the test. */
    default void testJudged(Evidence evidence) {}

    /** The cases that the test read from its board, straight after {@link #testJudged}. */
    default void casesRead(List<TestRecord> cases) {}

    /** One of those is now a test of the record, after the test that read it. */
    default void caseFinished(TestRecord test) {
        testUnfinished(test);
    }

    /** A test is over, or was skipped. */
    default void testFinished(TestRecord test) {}

    /** The record has an entry that JUnit knows nothing of: a stuck test, an abort, a failed close. On the runner's thread. */
    default void testUnfinished(TestRecord test) {}
}
