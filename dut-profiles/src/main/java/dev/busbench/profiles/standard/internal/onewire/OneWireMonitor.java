package dev.busbench.profiles.standard.internal.onewire;

import dev.busbench.decode.Word;
import dev.busbench.decode.internal.onewire.OneWireReceiver;
import dev.busbench.decode.internal.onewire.OneWireSpeed;
import dev.busbench.decode.internal.onewire.RomLayer;
import dev.busbench.input.Settings;
import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.profiles.standard.internal.Labels;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.Set;

/** Times the pulses of a 1-Wire bus. A transaction runs from a reset to the last slot before the next. */
final class OneWireMonitor implements EdgeSink, OneWireReceiver.Listener {
    private static final String LINE = OneWireSheet.DQ.name();
    private static final long NONE = Long.MIN_VALUE;
    private static final Set<Integer> MATCHES = Set.of(0x55, 0x69);
    private static final Set<Integer> SEARCHES = Set.of(0xF0, 0xEC);
    private static final Set<Integer> READS = Set.of(0x33, 0x0F);
    private static final Set<Integer> SKIPS = Set.of(0xCC, 0x3C, 0xA5);

    private final Judging judging;
    private final OneWireReceiver receiver;
    private final RomLayer layer;
    private final Gauges standard;
    private final Gauges overdrive;
    private final long stuck;
    private final boolean mayBeEmpty;
    private long lowSince = NONE;
    private long edge = NONE;
    private long resetStart = NONE;
    private long resetEnd;
    private Gauges resetGauges;
    private long lastFall = NONE;
    private long lastRise;
    private Gauges lastGauges;
    private long slots;
    private int command = -1;
    private boolean isAnswered;
    private boolean isCut;
    /** A bit of this transaction may have been read as the other. */
    private boolean isMisread;

    private record Gauges(
            Gauge resetLow,
            Gauge resetHigh,
            Gauge presenceWait,
            Gauge presence,
            Gauge slot,
            Gauge recovery,
            Gauge one,
            Gauge zero) {
        static Gauges of(OneWireSheet.Times times, Judging judging) {
            return new Gauges(
                    new Gauge(times.resetLow(), judging),
                    new Gauge(times.resetHigh(), judging),
                    new Gauge(times.presenceWait(), judging),
                    new Gauge(times.presence(), judging),
                    new Gauge(times.slot(), judging),
                    new Gauge(times.recovery(), judging),
                    new Gauge(times.one(), judging),
                    new Gauge(times.zero(), judging));
        }
    }

    OneWireMonitor(Judging judging) {
        this.judging = judging;
        Settings settings = judging.settings();
        receiver = new OneWireReceiver(
                settings.get(OneWireSheet.OVERDRIVE) ? OneWireSpeed.OVERDRIVE : OneWireSpeed.STANDARD, this);
        layer = new RomLayer(judging.resolution(), this::word);
        standard = Gauges.of(OneWireSheet.STANDARD, judging);
        overdrive = Gauges.of(OneWireSheet.FAST, judging);
        resetGauges = standard;
        lastGauges = standard;
        stuck = settings.get(OneWireSheet.STUCK);
        mayBeEmpty = settings.get(OneWireSheet.MAY_BE_EMPTY);
        judging.betweenTransactions();
    }

    @Override
    public void change(long time, int channel, Level level) {
        // A bus that is low from the first may have no power yet.
        boolean isFirst = edge == NONE;
        edge = time;
        receiver.change(time, level);
        if (level == Level.HIGH) {
            checkStuck(time);
        }
        lowSince = level == Level.LOW && !isFirst ? time : NONE;
    }

    @Override
    public void end(long time) {
        receiver.end(time);
        checkStuck(time);
        long since = lowSince;
        if (since != NONE && time - since > Nanos.millis(2) && time - since <= stuck) {
            CoverageLog.of(judging)
                    .leftOut(
                            since,
                            LINE,
                            () ->
                                    "dq is still low when the capture ends; capture for longer, to see whether the bus is stuck");
        }
    }

    private void checkStuck(long time) {
        long since = lowSince;
        if (since != NONE && time - since > stuck) {
            judging.findings(OneWireSheet.NOT_STUCK)
                    .fail(
                            since,
                            LINE,
                            () -> "dq stayed low for " + Nanos.format((double) (time - since))
                                    + "; the bus counts as stuck after " + Nanos.format((double) stuck));
        }
    }

    private Gauges gauges(OneWireSpeed speed) {
        return speed == OneWireSpeed.STANDARD ? standard : overdrive;
    }

    @Override
    public void reset(long fall, long rise, OneWireSpeed speed, boolean isWhole) {
        layer.reset(fall, rise, speed, isWhole);
        close();
        command = -1;
        slots = 0;
        isAnswered = false;
        isMisread = false;
        resetGauges = gauges(speed);
        lastFall = NONE;
        lastRise = rise;
        resetEnd = rise;
        // A line that comes up with its supply is no reset that a master sent.
        resetStart = isWhole ? fall : NONE;
        judging.transactionBegins(this::describe);
        if (isWhole) {
            resetGauges.resetLow().add(fall, rise, LINE);
            judging.findings(OneWireSheet.NOT_STUCK).pass();
        }
    }

    @Override
    public void presence(long fall, long rise, OneWireSpeed speed) {
        layer.presence(fall, rise, speed);
        isAnswered = true;
        lastRise = rise;
        if (resetStart != NONE) {
            judging.findings(OneWireSheet.PRESENCE).pass();
            resetGauges.presenceWait().add(resetEnd, fall, LINE);
            resetGauges.presence().add(fall, rise, LINE);
        }
    }

    @Override
    public void noPresence(long end, long until) {
        layer.noPresence(end, until);
        if (resetStart != NONE && !mayBeEmpty) {
            judging.findings(OneWireSheet.PRESENCE)
                    .fail(
                            end,
                            LINE,
                            () -> "no device answered the reset; if the bus may be empty, --set may-be-empty=true");
        }
    }

    @Override
    public void slot(long fall, long rise, boolean bit, OneWireSpeed speed) {
        Gauges gauges = gauges(speed);
        if (lastFall != NONE) {
            lastGauges.slot().add(lastFall, fall, LINE);
        } else if (resetStart != NONE) {
            resetGauges.resetHigh().add(resetEnd, fall, LINE);
        }
        gauges.recovery().add(lastRise, fall, LINE);
        // The receiver takes 15 µs for a 0, so a 1 near its limit, or past it, is told from a short 0 here.
        Verdict asOne = gauges.one().verdictOf(rise - fall);
        double between = (gauges.one().limits().max() + gauges.zero().limits().min()) / 2;
        boolean isLongOne = isWritten() && Double.isFinite(between) && (double) (rise - fall) < between;
        if (!bit && !isMisread && (isLongOne || asOne == Verdict.INCONCLUSIVE)) {
            isMisread = true;
            CoverageLog.of(judging)
                    .leftOut(
                            fall,
                            LINE,
                            () -> "a slot is so near the time at which a device samples that its bit is not known");
        }
        if (bit || isLongOne) {
            gauges.one().add(fall, rise, LINE);
        } else if (isWritten()
                || (double) (rise - fall) > gauges.zero().limits().max()) {
            gauges.zero().add(fall, rise, LINE);
        }
        lastFall = fall;
        lastRise = rise;
        lastGauges = gauges;
        slots++;
        layer.slot(fall, rise, bit, speed);
    }

    /** A device's 0 may be shorter than the master's. The wire shows whose it is only up to the function command. */
    private boolean isWritten() {
        long after = slots - Byte.SIZE;
        if (after < 0) {
            return true;
        }
        if (SEARCHES.contains(command)) {
            return after < 3 * Long.SIZE ? after % 3 == 2 : after < 3 * Long.SIZE + Byte.SIZE;
        }
        if (MATCHES.contains(command) || READS.contains(command)) {
            return after < Long.SIZE ? MATCHES.contains(command) : after < Long.SIZE + Byte.SIZE;
        }
        return SKIPS.contains(command) && after < Byte.SIZE;
    }

    private void word(Word word) {
        if (judging.wantsAnnotations()) {
            judging.annotate(word.annotation());
        }
        if (word.kind().equals("rom-command")) {
            command = isMisread ? -1 : (int) word.value();
        } else if (word.kind().equals("rom") && isAnswered && !word.errors().contains("search")) {
            // Zeros have a right CRC too, and are what a short reads as.
            judging.findings(OneWireSheet.ROM_CRC)
                    .check(
                            !word.errors().contains("crc") && word.value() != 0,
                            isMisread,
                            word.start(),
                            LINE,
                            () -> "the ROM " + word.hex() + (word.value() == 0 ? " is all zeros" : " has a wrong CRC"),
                            (double) judging.resolution() / 10);
        }
    }

    @Override
    public void skipped(long fall) {
        if (lowSince != NONE
                && (double) (edge - fall) > standard.presence().limits().max() + (double) judging.resolution()) {
            // Nothing but a reset is that long.
            standard.resetLow().add(fall, edge, LINE);
        } else if (!isCut) {
            CoverageLog.of(judging).cut(fall, LINE);
            isCut = true;
        }
    }

    @Override
    public void cut(long time) {
        layer.cut(time);
        // Only the next reset ends a transaction for certain; the last one counts if it has whole bytes.
        if (resetStart != NONE && (slots % Byte.SIZE != 0 || (slots == 0 && !isAnswered))) {
            CoverageLog.of(judging).cut(resetStart, LINE);
        } else {
            close();
        }
    }

    private void close() {
        if (resetStart != NONE) {
            Labels.transaction(judging, resetStart, lastRise, this::describe);
        }
    }

    private String describe() {
        return command < 0 ? "reset" : "ROM command 0x%02X".formatted(command);
    }
}
