package dev.busbench.profiles.ring.internal.monitor;

import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.internal.Transactions;
import dev.busbench.profiles.ring.RingCodec;
import dev.busbench.profiles.ring.RingLines;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingRegister;
import dev.busbench.profiles.ring.RingRules;
import dev.busbench.profiles.ring.RingScan;
import dev.busbench.profiles.ring.RingTimings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers commands into tasks and tasks into scans, and judges the order of both. */
final class TaskChecks {
    private static final int UNSURE = -1;
    private static final int LAST = RingScan.BYTES_PER_TASK - 1;
    private static final List<RingCodec.Kind> KINDS =
            List.of(RingCodec.Kind.DT_HIGH, RingCodec.Kind.DT_LOW, RingCodec.Kind.GM, RingCodec.Kind.LD);
    private static final List<String> STEPS = List.of("DT high", "DT low", "GM of an input", "LD of an output");

    private final Judging judging;
    private final BitChecks checks;
    private final List<RingRegister> scan;
    private final List<RingByte> task = new ArrayList<>();
    private final Tally scanGaps;
    private final Tally scanTimes;
    private boolean stopped;
    private boolean recovering;
    private int step = UNSURE;
    private int nextTask = UNSURE;
    private @Nullable RingRegister input;
    private int scanBytes;
    private long scanStart;
    private long clocked;

    TaskChecks(Judging judging, BitChecks checks) {
        this.judging = judging;
        this.checks = checks;
        scan = judging.settings().get(RingParameters.SCAN).inputs();
        stopped = scan.isEmpty();
        scanGaps = judging.timing(RingTimings.SCAN_GAPS, Limits.none(Unit.NANOSECONDS));
        scanTimes = judging.timing(RingTimings.SCAN_TIME, Limits.none(Unit.NANOSECONDS));
    }

    void stop() {
        stopped = true;
    }

    /** Forgets the place in the task and in the scan. The next command tells it anew. */
    void lost() {
        step = UNSURE;
        nextTask = UNSURE;
        input = null;
        scanBytes = 0;
        task.clear();
    }

    void add(RingByte exchange) {
        if (stopped) {
            label(exchange.start(), exchange.end(), () -> RingCodec.describe(exchange.command()));
            return;
        }
        int place = KINDS.indexOf(RingCodec.kind(exchange.command()));
        if (!recovering && !fits(exchange.command(), place)) {
            String due = step == UNSURE
                    ? "a task's command"
                    : step == LAST && input != null ? "LD " + input.output() : STEPS.get(step);
            checks.check(
                    RingRules.TASK_SEQUENCE,
                    false,
                    exchange.start(),
                    RingLines.MOSI,
                    () -> "the master sent " + RingCodec.describe(exchange.command()) + " where " + due + " was due");
            lost();
            recovering = true;
        }
        // One broken task is one violation: the rest of it is passed over.
        recovering &= place != 0;
        if (!recovering) {
            advance(exchange, place);
        }
    }

    private boolean fits(int command, int place) {
        if (place < 0 || (step != UNSURE && place != step)) {
            return false;
        }
        RingRegister register = RingCodec.register(command);
        return switch (RingCodec.kind(command)) {
            case GM -> register.isInput();
            case LD -> register.equals((input == null ? register : input).output());
            default -> true;
        };
    }

    private void advance(RingByte exchange, int place) {
        task.add(exchange);
        step = (place + 1) % RingScan.BYTES_PER_TASK;
        if (RingCodec.kind(exchange.command()) == RingCodec.Kind.GM) {
            input = RingCodec.register(exchange.command());
        } else if (place == LAST) {
            if (input != null && task.size() == RingScan.BYTES_PER_TASK) {
                finish(input, exchange);
            }
            input = null;
            task.clear();
        }
    }

    private void finish(RingRegister read, RingByte last) {
        judging.findings(RingRules.TASK_SEQUENCE).pass();
        int value = task.get(0).command() << 4 | (task.get(1).command() & 0x0F);
        label(
                task.get(0).start(),
                last.end(),
                () -> read.output() + " = " + Hex.of(value) + ", " + read + " is " + Hex.of(last.reply()));
        int place = scan.indexOf(read);
        int due = nextTask;
        boolean inOrder = place >= 0 && (due == UNSURE || place == due);
        if (due != UNSURE || !inOrder) {
            checks.check(
                    RingRules.SCAN_ORDER,
                    inOrder,
                    task.get(2).start(),
                    RingLines.MOSI,
                    () -> "the task for " + read + " came where "
                            + (due == UNSURE ? "one of " + scan : "that for " + scan.get(due)) + " was due");
        }
        nextTask = place < 0 ? UNSURE : (place + 1) % scan.size();
        if (place == 0 || !inOrder) {
            scanBytes = 0;
            clocked = 0;
            scanStart = task.get(0).start();
        }
        if (place * RingScan.BYTES_PER_TASK == scanBytes) {
            measure(last.end());
        }
    }

    private void measure(long end) {
        scanBytes += task.size();
        clocked += task.stream().mapToLong(each -> each.end() - each.start()).sum();
        if (scanBytes == scan.size() * RingScan.BYTES_PER_TASK) {
            scanTimes.add(scanStart, end - scanStart);
            // The published sum has a gap for each byte. The last one runs into the PLC's pause, so it counts as the
            // mean.
            scanGaps.add(scanStart, (double) (end - scanStart - clocked) * scanBytes / (scanBytes - 1));
        }
    }

    private void label(long start, long end, Supplier<String> text) {
        Transactions.label(judging, start, end, text, false);
    }
}
