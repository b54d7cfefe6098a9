package dev.busbench.profiles.standard.internal.i2c;

import dev.busbench.output.internal.Plural;
import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.profiles.standard.internal.Labels;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.LineSampler;
import dev.busbench.trace.Nanos;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Times an I2C bus from the first start or stop that it sees. It reads the edges itself, because the decoder forgives
 * the spikes and the skew that are faults here.
 */
final class I2cMonitor extends LineSampler {
    private static final int SCL = 0;
    private static final int SDA = 1;
    private static final String CLOCK = I2cSheet.SCL.name();
    private static final String DATA = I2cSheet.SDA.name();
    private static final long NONE = Long.MIN_VALUE;
    /** A start is held about as long as it was set up. A move this many times nearer to one clock edge is a data bit's. */
    private static final int NEAR = 4;
    /** Both lines are low for longer than this when a board loses its power. */
    private static final long POWER_OFF = Nanos.millis(1);

    private final Judging judging;
    private final Gauge rate;
    private final Gauge low;
    private final Gauge high;
    private final Gauge startHold;
    private final Gauge startSetUp;
    private final Gauge dataSetUp;
    private final Gauge stopSetUp;
    private final Gauge busFree;
    private final Gauge stretch;
    private final Findings steady;
    private final Findings wholeBytes;
    private final StuckWatch stuck;
    private final StrayClock stray;
    private final long resolution;
    /** Whether a lawful pulse, start or stop may fall between two samples. */
    private final boolean isCoarse;

    private @Nullable I2cTransfer transfer;
    private boolean isUnsure;
    private boolean isSkewed;
    private long rise = NONE;
    private long fall = NONE;
    private long started = NONE;
    private long stopped = NONE;
    /** The last change of SDA while SCL was low. */
    private long changed = NONE;
    /** A change of SDA in this clock pulse, whose meaning the next edge will show. */
    private long moved = NONE;

    private boolean sdaAtRise;
    private long lastHigh;
    private long longestLow;
    private long longestLowAt;
    /** The hold of the last start. It is judged when a clock pulse shows that it was one. */
    private long held = NONE;

    private long offSince = NONE;

    I2cMonitor(Judging judging) {
        this.judging = judging;
        rate = new Gauge(I2cSheet.F_SCL, judging);
        low = new Gauge(I2cSheet.T_LOW, judging);
        high = new Gauge(I2cSheet.T_HIGH, judging);
        startHold = new Gauge(I2cSheet.T_HD_STA, judging);
        startSetUp = new Gauge(I2cSheet.T_SU_STA, judging);
        dataSetUp = new Gauge(I2cSheet.T_SU_DAT, judging);
        stopSetUp = new Gauge(I2cSheet.T_SU_STO, judging);
        busFree = new Gauge(I2cSheet.T_BUF, judging);
        stretch = new Gauge(I2cSheet.T_STRETCH, judging);
        steady = judging.findings(I2cSheet.SDA_STEADY);
        wholeBytes = judging.findings(I2cSheet.WHOLE_BYTES);
        stuck = new StuckWatch(judging);
        stray = new StrayClock(judging, rate, low, high);
        resolution = judging.resolution();
        isCoarse = Stream.of(low, high, startHold, startSetUp, stopSetUp)
                .anyMatch(gauge -> gauge.verdictOf(0) == Verdict.INCONCLUSIVE);
    }

    @Override
    protected void start(long time, long levels) {
        judging.betweenTransactions();
        // With both lines low from the first, the board may have no power yet.
        stuck.moved(time, (levels & 0b11) == 0 ? null : lowLine(levels));
    }

    private static @Nullable Line lowLine(long levels) {
        return !has(levels, SCL) ? I2cSheet.SCL : has(levels, SDA) ? null : I2cSheet.SDA;
    }

    @Override
    protected void sample(long time, long levels, long edges) {
        boolean sda = has(levels, SDA);
        checkPower(time);
        if (has(edges, SCL) || has(levels, SCL)) {
            stuck.moved(time, lowLine(levels));
        }
        if (!has(levels, SCL)) {
            if (has(edges, SCL)) {
                clockFell(time, has(edges, SDA) && !sda);
            }
            changed = has(edges, SDA) ? time : changed;
        } else if (has(edges, SCL)) {
            changed = has(edges, SDA) ? time : changed;
            clockRose(time, sda);
        } else if (has(edges, SDA)) {
            dataMoved(time, sda);
        }
        boolean isNoStart = transfer == null
                ? stray.isQuiet()
                : (held != NONE && transfer.hasNoClock() && startHold.verdictOf(held) != Verdict.PASS);
        offSince = !has(levels, SCL) && !sda && isNoStart ? time : NONE;
    }

    /** Lines that fall together and stay low may be a fault, or the end of the test. Neither is judged as a start. */
    private void checkPower(long time) {
        if (offSince != NONE && time - offSince > POWER_OFF) {
            CoverageLog.of(judging)
                    .leftOut(
                            offSince,
                            CLOCK,
                            () ->
                                    "both lines went low with no lawful start; if the board lost its power, leave that out with --trigger");
            judging.betweenTransactions();
            stuck.forget();
            transfer = null;
            held = NONE;
            stopped = NONE;
        }
    }

    private void judgeHold() {
        if (held != NONE) {
            startHold.add(fall - held, fall, DATA);
        }
        held = NONE;
    }

    private void clockRose(long time, boolean sda) {
        if (transfer == null) {
            stray.rose(time);
        } else {
            judgeHold();
            transfer.clocked();
            low.add(fall, time, CLOCK);
            if (rise != NONE) {
                rate.add(rise, time, CLOCK);
            }
            if (time - fall > longestLow) {
                longestLow = time - fall;
                longestLowAt = fall;
            }
            if (changed != NONE) {
                setUp(transfer, changed, time - changed);
            }
        }
        rise = time;
        sdaAtRise = sda;
        changed = NONE;
    }

    private void setUp(I2cTransfer current, long at, long nanos) {
        if (Gauge.isJudged(current.sender(), judging)) {
            dataSetUp.add(at, DATA, (double) nanos, (double) resolution);
        }
    }

    private void clockFell(long time, boolean withData) {
        if (transfer != null && moved != NONE && withData && isLawfulStop(transfer)) {
            condition(transfer);
        }
        if (transfer == null && withData && stray.isQuiet() && stopped != NONE) {
            // On a free bus, that can only be a start that was held for less than a sample.
            begin(time);
        }
        I2cTransfer current = transfer;
        if (current != null && moved != NONE) {
            if (isData(current, time)) {
                skew(current, time);
            } else {
                condition(current);
            }
            if (transfer == null && time - rise <= 2 * lastHigh) {
                CoverageLog.of(judging)
                        .leftOut(
                                stopped, DATA, () -> "SCL goes on straight after a stop, which may be a late data bit");
            }
            moved = NONE;
        }
        if (started != NONE) {
            held = time - started;
            started = NONE;
        } else if (transfer != null) {
            high.add(rise, time, CLOCK);
            lastHigh = time - rise;
            steady.pass();
            transfer.add(sdaAtRise);
        } else {
            stray.fell(time);
        }
        fall = time;
    }

    private boolean isLawfulStop(I2cTransfer current) {
        return !sdaAtRise && current.isBetweenBytes() && stopSetUp.verdictOf(moved - rise) != Verdict.FAIL;
    }

    /** Whether the one move of SDA in the pulse that ends now is a bit that came late or left early. */
    private boolean isData(I2cTransfer current, long time) {
        long hold = time - moved;
        if (rise == NONE) {
            return hold <= resolution;
        }
        long setUp = moved - rise;
        if ((setUp < hold && isLawfulStop(current)) || Math.min(setUp, hold) >= Math.max(setUp, hold) / NEAR) {
            return false;
        }
        // No clock follows a stop, but a repeated start is in its place between bytes.
        return !sdaAtRise || !current.isBetweenBytes() || isSkewed || (hold < setUp && hold <= resolution);
    }

    private void skew(I2cTransfer current, long time) {
        long hold = time - moved;
        isSkewed = true;
        isUnsure = true;
        if (rise != NONE && moved - rise < hold) {
            setUp(current, rise, rise - moved);
            sdaAtRise = !sdaAtRise;
        } else if (Gauge.isJudged(current.sender(), judging)) {
            steady.check(
                    false,
                    hold <= resolution,
                    moved,
                    DATA,
                    () -> "SDA changed " + Nanos.format((double) hold) + " before SCL fell",
                    (double) resolution / 2);
        }
    }

    private void dataMoved(long time, boolean rose) {
        if (transfer != null && moved != NONE) {
            condition(transfer);
        }
        if (transfer != null) {
            moved = time;
        } else if (rose) {
            stopped = time;
            stray.stopped(false);
        } else {
            begin(time);
        }
    }

    private void begin(long time) {
        I2cTransfer next = new I2cTransfer(time);
        transfer = next;
        judging.transactionBegins(next::address);
        if (stopped != NONE) {
            busFree.add(stopped, time, DATA);
        }
        restart(next, time);
    }

    private void restart(I2cTransfer current, long time) {
        current.restart();
        started = time;
        sdaAtRise = false;
        rise = NONE;
        isUnsure = isCoarse;
        isSkewed = false;
    }

    /** The move in this pulse was a start or a stop. */
    private void condition(I2cTransfer current) {
        long time = moved;
        boolean isStop = !sdaAtRise;
        moved = NONE;
        String name = isStop ? "a stop" : "a start";
        wholeBytes.check(
                current.isBetweenBytes(),
                isUnsure,
                time,
                DATA,
                () -> name
                        + (current.isEmpty()
                                ? " came straight after a start"
                                : " came after " + Plural.of(current.bitsIntoByte(), "bit") + " of a byte"),
                (double) resolution / 2);
        if (rise != NONE) {
            (isStop ? stopSetUp : startSetUp).add(rise, time, DATA);
        }
        if (!isStop) {
            restart(current, time);
            return;
        }
        reportStretch();
        stuck.released();
        Labels.transaction(judging, current.start, time, current::describe);
        transfer = null;
        started = NONE;
        stopped = time;
        stray.stopped(true);
    }

    private void reportStretch() {
        if (longestLow > 0) {
            stretch.add(longestLowAt, longestLowAt + longestLow, CLOCK);
        }
        longestLow = 0;
    }

    @Override
    protected void finish(long time) {
        checkPower(time);
        if (offSince == NONE) {
            judgeHold();
        }
        // With no time after it, a move of SDA may still have been a data bit's.
        if (transfer != null
                && moved != NONE
                && (transfer.isBetweenBytes() || time - moved > moved - Math.max(rise, started))) {
            condition(transfer);
        }
        if (transfer != null) {
            if (fall > Math.max(rise, transfer.start)
                    && (double) (time - fall) > stretch.limits().max()) {
                stretch.add(fall, time, CLOCK);
            }
            reportStretch();
            CoverageLog.of(judging).cut(transfer.start, DATA);
        }
        stuck.end(time);
    }
}
