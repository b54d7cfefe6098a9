package dev.busbench.ontarget.internal;

import dev.busbench.bench.NotWiredException;
import dev.busbench.console.internal.TextConsole;
import dev.busbench.dut.OnTarget;
import dev.busbench.dut.internal.BoardControl;
import dev.busbench.input.Names;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.output.internal.Plural;
import dev.busbench.trace.Nanos;
import dev.busbench.verdict.internal.Outcome;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The unit tests that one test reads from its board's console. */
public final class UnitTests implements OnTarget {
    private static final long LONGEST_CASE = Nanos.seconds(30);

    /** Firmware may run several batches, each with a summary. The next one must begin within this time. */
    private static final long NEXT_BATCH = Nanos.millis(500);

    private static final int MOST_NAMED = 5;
    private static final String CUT = "the output ended within this case";

    private final BoardControl board;
    private final Map<String, UnitCase> cases = new LinkedHashMap<>();
    /** The batch after the last summary, which is read whatever the test does meanwhile. */
    private @Nullable UnitOutput next;

    private @Nullable AssertionError lateFailure;
    private boolean repeats;
    private long ran;

    public UnitTests(BoardControl board) {
        this.board = board;
        board.onRestart(this::stopListening);
    }

    /** The cases so far. */
    public List<UnitCase> cases() {
        return List.copyOf(cases.values());
    }

    /** How many cases ran, named or not. */
    public long observations() {
        return ran;
    }

    @Override
    public void read(Framework framework) {
        readBatch(framework, LONGEST_CASE, true);
    }

    @Override
    public void read(Framework framework, Duration within) {
        readBatch(framework, within.toNanos(), false);
    }

    private void readBatch(Framework framework, long limit, boolean isForEachCase) {
        stopListening();
        throwLateFailure();
        judge(framework, follow(outputOf(framework), limit, isForEachCase));
        repeats = false;
        next = outputOf(framework);
        console().overhear(line -> overhear(framework, line));
    }

    private void overhear(Framework framework, String line) {
        UnitOutput output = next;
        if (output == null || lateFailure != null) {
            return;
        }
        output.read(line);
        if (output.totals().isPresent()) {
            next = outputOf(framework);
            repeats = output.cases().stream().allMatch(one -> cases.containsKey(one.name()));
            try {
                judge(framework, output);
            } catch (AssertionError e) {
                lateFailure = e;
            } catch (InconclusiveException e) {
                // An earlier batch has run cases, and this one has failed none.
            }
        }
    }

    /** A batch that is broken off counts only for its failures. */
    private void stopListening() {
        UnitOutput output = next;
        next = null;
        if (output != null) {
            output.cases().stream().filter(one -> one.outcome() == Outcome.FAIL).forEach(one -> {
                cases.put(one.name(), one);
                lateFailure = new AssertionError("the case " + one.name() + " failed");
            });
        }
    }

    /** Waits for any further batches as the test ends. Firmware that has only repeated its cases is left to it. */
    public void readRest() {
        for (UnitOutput output = next; output != null && !repeats && lateFailure == null; output = next) {
            UnitOutput batch = output;
            if (!board.clock()
                    .await(
                            () -> hasEnded(batch)
                                    || batch.hasBegun()
                                    || console().openLine().startsWith("TEST("),
                            NEXT_BATCH)) {
                break;
            }
            while (!hasEnded(batch)) {
                int size = batch.size();
                if (!board.clock().await(() -> hasEnded(batch) || batch.size() > size, LONGEST_CASE)) {
                    keep(batch, CUT);
                    throw endedEarly("a further batch", batch);
                }
            }
        }
        stopListening();
        throwLateFailure();
    }

    private static boolean hasEnded(UnitOutput batch) {
        return batch.totals().isPresent();
    }

    private void throwLateFailure() {
        AssertionError failure = lateFailure;
        lateFailure = null;
        if (failure != null) {
            throw failure;
        }
    }

    private AssertionError endedEarly(String what, UnitOutput output) {
        return new AssertionError("the output of " + what + " ended before its summary, after "
                + Plural.of(output.size(), "case") + "; " + console().lastSeen());
    }

    private static UnitOutput outputOf(Framework framework) {
        return switch (framework) {
            case UNITY -> new UnityOutput();
            case ZTEST -> new ZtestOutput();
            case CPPUTEST -> new CppUTestOutput();
        };
    }

    private TextConsole console() {
        return board.console().orElseThrow(() -> new NotWiredException("the bench has no console"));
    }

    /** Only a new name wins more time, or a board that restarts again and again would be read for ever. */
    private UnitOutput follow(UnitOutput output, long limit, boolean isForEachCase) {
        console();
        board.start();
        long[] since = {board.clock().now(), output.size()};
        pump(output, () -> {
            if (isForEachCase && output.size() > since[1]) {
                since[0] = board.clock().now();
                since[1] = output.size();
            }
            return since[0] + limit;
        });
        return output;
    }

    private void pump(UnitOutput output, LongSupplier deadline) {
        try {
            while (output.totals().isEmpty()) {
                Optional<String> line = console().nextLine(deadline.getAsLong());
                if (line.isEmpty()) {
                    return;
                }
                output.take(line.get());
            }
        } catch (AssertionError crash) {
            keep(output, String.valueOf(crash.getMessage()));
            throw crash;
        }
    }

    private void keep(UnitOutput output, String whyCut) {
        output.abandon(whyCut);
        output.cases()
                .forEach(one ->
                        cases.merge(one.name(), one, (old, fresh) -> old.outcome() == Outcome.FAIL ? old : fresh));
    }

    private void judge(Framework framework, UnitOutput output) {
        keep(output, CUT);
        List<String> failed = output.cases().stream()
                .filter(one -> one.outcome() == Outcome.FAIL)
                .map(UnitCase::name)
                .toList();
        UnitOutput.Totals totals = output.totals().orElseThrow(() -> endedEarly(Names.of(framework), output));
        long named = output.cases().stream()
                .filter(one -> one.outcome() != Outcome.SKIPPED)
                .count();
        ran += Math.max(named, totals.ran());
        if (!failed.isEmpty()) {
            throw new AssertionError(Plural.of(failed.size(), "case") + " failed: "
                    + Names.list(failed.stream().limit(MOST_NAMED).toList())
                    + (failed.size() > MOST_NAMED ? ", ..." : ""));
        }
        if (!totals.isGood()) {
            throw new AssertionError("the summary is " + Names.quote(totals.line()));
        }
        if (totals.ran() >= 0 && output.results() - (output.size() - named) > totals.ran()) {
            throw new AssertionError("there were " + output.results() + " results, but the summary is "
                    + Names.quote(totals.line()) + "; the board may have restarted on the way");
        }
        if (Math.max(named, totals.ran()) == 0 || console().dropped() > 0) {
            throw new InconclusiveException(
                    console().dropped() > 0
                            ? "a flood on the console was dropped unread"
                            : "no case ran: " + Names.quote(totals.line()));
        }
    }
}
