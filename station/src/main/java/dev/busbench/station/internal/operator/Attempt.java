package dev.busbench.station.internal.operator;

import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.run.internal.Asker;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.station.internal.acceptance.BoardTester;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One board in one fixture, from its scan to its report. The run's threads write it, and the server's read it. */
final class Attempt implements BenchListener, Asker {
    private static final int MOST_STEPS = 20;

    private final String id = UUID.randomUUID().toString();
    private final String serial;
    private final String operator;
    private final Deque<String> steps = new ArrayDeque<>();
    private final Map<String, String> links = new HashMap<>();
    private long planned;
    private long finished;
    private boolean stopping;
    private boolean isRefused;
    private String reason = "";
    private String warning = "";
    private @Nullable BoardTester tester;
    private @Nullable Outcome outcome;
    private FixtureView.@Nullable Prompt question;
    private @Nullable String answer;

    Attempt(String serial, String operator) {
        this.operator = operator;
        this.serial = serial;
        links.put("history", RecordPages.historyLink(serial));
    }

    String id() {
        return id;
    }

    /** Who was signed in at the scan. */
    String operator() {
        return operator;
    }

    String serial() {
        return serial;
    }

    synchronized boolean isBusy() {
        return outcome == null && !isRefused;
    }

    /** Follows a tester, and passes on an abort that came before it existed. */
    void follow(BoardTester board) {
        board.listen(this);
        board.ask(this);
        board.warn(this::warn);
        boolean stop;
        synchronized (this) {
            tester = board;
            stop = stopping;
        }
        if (stop) {
            board.abort();
        }
    }

    /** Aborts, unless the operator meant an earlier board. */
    void abort(String seen) {
        if (!id.equals(seen)) {
            throw new RefusedException(RefusedException.CONFLICT, "That board's test is already over.");
        }
        abort();
    }

    void abort() {
        BoardTester board;
        synchronized (this) {
            stopping = true;
            board = isBusy() ? tester : null;
        }
        if (board != null) {
            board.abort();
        }
    }

    @Override
    public synchronized String ask(Asker.Question asked) throws InterruptedException {
        question = new FixtureView.Prompt(UUID.randomUUID().toString(), asked.text(), asked.yesOrNo());
        answer = null;
        try {
            while (answer == null) {
                wait();
            }
            return answer;
        } finally {
            question = null;
        }
    }

    synchronized void answer(String seen, String text) {
        if (question == null || !question.id().equals(seen)) {
            throw new RefusedException(RefusedException.CONFLICT, "That question is no longer open.");
        }
        if (question.yesOrNo() ? !List.of("yes", "no").contains(text) : text.isBlank()) {
            throw new RefusedException(
                    RefusedException.BAD_REQUEST, question.yesOrNo() ? "Answer yes or no." : "Type the answer first.");
        }
        answer = !question.yesOrNo() ? text.strip() : text.equals("yes") ? Asker.YES : Asker.NO;
        question = null;
        notifyAll();
    }

    @Override
    public synchronized void planned(long tests) {
        planned = tests;
    }

    @Override
    public void testStarted(TestName test) {
        note(test.name());
    }

    @Override
    public void stepStarted(TestName test, String step) {
        note("› " + step);
    }

    @Override
    public synchronized void testFinished(TestRecord test) {
        finished++;
        steps.remove(test.name());
        note(test.verdict() + ": " + test.name());
    }

    synchronized void note(String step) {
        steps.addFirst(step);
        if (steps.size() > MOST_STEPS) {
            steps.removeLast();
        }
    }

    /** Sets the line that stays beside the verdict. */
    synchronized void warn(String text) {
        warning = text;
    }

    synchronized void link(String name, String address) {
        links.put(name, address);
    }

    synchronized void end(Outcome verdict, String why) {
        outcome = verdict == Outcome.SKIPPED ? Outcome.INCONCLUSIVE : verdict;
        reason = why;
        question = null;
        tester = null;
    }

    /** The board may not be tested. */
    synchronized void refuse(String why) {
        isRefused = true;
        reason = why;
        tester = null;
    }

    synchronized FixtureView view(FixtureSlot slot) {
        String running = isRefused ? "refused" : stopping ? "stopping" : question != null ? "question" : "testing";
        return new FixtureView(
                slot.name(),
                slot.emulated(),
                id,
                serial,
                outcome == null ? running : outcome.toString(),
                isBusy(),
                reason,
                warning,
                planned,
                finished,
                List.copyOf(steps),
                stopping ? null : question,
                Map.copyOf(links));
    }
}
