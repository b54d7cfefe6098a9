package dev.busbench.reports.internal.allure;

import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.verdict.internal.Outcome;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StepResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Notes each test's steps as they happen, for results that are written after the run. */
public final class StepLog implements BenchListener {
    /** By the path of the test's trace, which its record has too. */
    private final Map<String, List<StepResult>> byTrace = new HashMap<>();

    private final Deque<StepResult> open = new ArrayDeque<>();

    @Override
    public synchronized void testStarted(TestName test) {
        open.clear();
        byTrace.remove(TestRecord.tracePath(test));
    }

    @Override
    public synchronized void stepStarted(TestName test, String step) {
        // A step that never ends stays broken.
        StepResult result =
                new StepResult().setName(step).setStatus(Status.BROKEN).setStart(System.currentTimeMillis());
        List<StepResult> siblings = open.isEmpty()
                ? byTrace.computeIfAbsent(TestRecord.tracePath(test), path -> new ArrayList<>())
                : open.element().getSteps();
        siblings.add(result);
        open.push(result);
    }

    @Override
    public synchronized void stepFinished(TestName test, Outcome outcome) {
        StepResult result = open.poll();
        if (result != null) {
            result.setStatus(AllureListener.status(outcome)).setStop(System.currentTimeMillis());
        }
    }

    /** Returns a test's steps, and forgets them. */
    synchronized List<StepResult> take(@Nullable String trace) {
        return Objects.requireNonNullElseGet(byTrace.remove(String.valueOf(trace)), ArrayList::new);
    }

    /** Forgets all steps. */
    public synchronized void clear() {
        byTrace.clear();
    }
}
