package dev.busbench.station.internal.operator;

import dev.busbench.station.internal.after.AfterAction;
import dev.busbench.station.internal.results.BoardRecord;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A fixture's after commands. They run in the order of its boards, and no board waits for one. */
final class AfterQueue {
    private static final int MOST_MISSED = 20;

    private final Consumer<String> log;
    private final ExecutorService thread;
    private final Set<String> missed = new LinkedHashSet<>();
    private String attempt = "";
    private String state = "";
    private String failure = "";
    private @Nullable Job job;

    private record Job(String attempt, AfterAction action, BoardRecord board) {}

    /**
     * What the page shows.
     *
     * @param state running, done or failed, for the board in the fixture; or empty
     * @param missed the earlier boards whose command failed
     */
    record Shown(String state, String failure, List<String> missed) {}

    AfterQueue(ExecutorService thread, Consumer<String> log) {
        this.thread = thread;
        this.log = log;
    }

    /** The fixture now holds this attempt, or none. Whatever comes out of the printer next is taken for its label. */
    synchronized void turnTo(String next) {
        if (job != null && state.equals("failed")) {
            miss(job);
        }
        attempt = next;
        job = null;
        state = "";
        failure = "";
    }

    /** A board is tested again, so its old verdict must not be printed any more. */
    synchronized void retire(String serial) {
        missed.remove(serial);
        if (job != null && job.board().serial().equals(serial)) {
            job = null;
            state = "";
            failure = "";
        }
    }

    synchronized void run(String ofAttempt, AfterAction action, BoardRecord board) {
        Job started = new Job(ofAttempt, action, board);
        if (attempt.equals(ofAttempt)) {
            job = started;
            state = "running";
            failure = "";
        }
        thread.execute(() -> ended(started, action.run(board)));
    }

    private synchronized void ended(Job ended, Optional<String> why) {
        why.ifPresent(text ->
                log.accept(ended.board().fixture() + ": " + ended.board().serial() + ": " + text.replace("\n", " ")));
        if (ended.equals(job)) {
            state = why.isEmpty() ? "done" : "failed";
            failure = why.orElse("");
        } else if (why.isPresent()) {
            miss(ended);
        }
    }

    private void miss(Job failed) {
        missed.add(failed.board().serial());
        if (missed.size() > MOST_MISSED) {
            missed.remove(missed.iterator().next());
        }
    }

    /** Runs a failed command again, if the attempt that the operator saw is still the fixture's. */
    synchronized void retry(String seen) {
        if (job == null || !job.attempt().equals(seen)) {
            throw new RefusedException(RefusedException.CONFLICT, "Not retried: that board has left the fixture.");
        }
        if (!state.equals("failed")) {
            throw new RefusedException(RefusedException.CONFLICT, "Not retried: the command has not failed.");
        }
        run(seen, job.action(), job.board());
    }

    synchronized void dismiss() {
        missed.clear();
    }

    synchronized Shown shown() {
        return new Shown(state, failure, List.copyOf(missed));
    }

    ExecutorService thread() {
        return thread;
    }
}
