package dev.busbench.profiles.asic.internal.monitor;

import dev.busbench.decode.internal.manchester.ManchesterFrame;
import dev.busbench.decode.internal.manchester.ManchesterReceiver;
import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.profiles.asic.AsicCodec;
import dev.busbench.profiles.asic.AsicFrame;
import dev.busbench.profiles.asic.AsicLines;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.Request;
import dev.busbench.profiles.asic.Tones;
import dev.busbench.receive.LineReceiver;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** Decodes BUS into frames, and hands them to the checks in order with the changes of FAIL and OUT. */
public final class AsicMonitor implements EdgeSink {
    /** This bound keeps memory constant when a tap chatters on a silent bus. */
    private static final int MOST_HELD = 1024;

    private final Judging judging;
    private final AsicCodec codec;
    private final LineReceiver bus;
    private final AsicFrameChecks frames;
    private final ExchangeTracker<AsicFrame> tracker;
    private final SweepChecks sweep;
    private final SwitchOffChecks switchOff;
    private final List<BusListener> checks;
    private final WaveformLabeller labeller;
    private final Level raised;

    /** How far off the end of a frame may be, as its last half cell need not end in an edge. */
    private final long slack;

    /** A frame is known only once it is over, so what the other lines do meanwhile waits for it. */
    private final Queue<Change> held = new ArrayDeque<>();

    private boolean started;
    private long start;
    private long cutFrom = Long.MAX_VALUE;
    /** A fragment that is shorter than a sync may swallow the next frame's, whose rest then starts before this time. */
    private long fragmentReaches = Long.MIN_VALUE;

    private long lastRequestEnd;
    private boolean failing;

    private record Change(long time, int line, Level level) {}

    public AsicMonitor(Judging judging) {
        this.judging = judging;
        codec = new AsicCodec(judging.settings());
        Tones tones = Tones.onBus(judging.settings());
        long resolution = judging.resolution(AsicLines.BUS) + (tones == null ? 0 : tones.resolution());
        LineReceiver receiver = new ManchesterReceiver(codec.format(), this::frame);
        bus = tones == null ? receiver : tones.demodulator(receiver);
        slack = codec.cell() / 4 + resolution + judging.resolution(AsicLines.FAIL);
        frames = new AsicFrameChecks(judging, codec, resolution);
        AsicDialect dialect = new AsicDialect(judging);
        tracker = new ExchangeTracker<>(judging, dialect, dialect.rules());
        sweep = new SweepChecks(judging, slack);
        switchOff = new SwitchOffChecks(judging);
        checks = List.of(sweep, switchOff);
        labeller = new WaveformLabeller(judging, codec);
        raised = Level.of(AsicLines.failsHigh(judging.settings()));
    }

    @Override
    public void change(long time, int line, Level level) {
        if (!started) {
            started = true;
            start = time;
            tracker.begin(time + codec.cell());
            checks.forEach(check -> check.blindUntil(time + codec.cell()));
        }
        if (line == AsicLines.BUS_NUMBER) {
            bus.change(time, level);
        } else if (line == AsicLines.FAIL_NUMBER || line == AsicLines.OUT_NUMBER) {
            held.add(new Change(time, line, level));
            if (held.size() > MOST_HELD) {
                bus.advanceTo(time);
                release(time);
            }
        }
    }

    @Override
    public void end(long time) {
        bus.end(time);
        if (time - cutFrom > codec.longestFrame()) {
            frames.endless(cutFrom, time);
        }
        // A frame that began in the last cell is too short for the receiver to report.
        long seenUntil = Math.min(cutFrom, time - codec.cell());
        release(Math.min(cutFrom, time));
        advanceTo(seenUntil);
        tracker.end(seenUntil, cutFrom == Long.MAX_VALUE ? seenUntil : time);
        sweep.end(seenUntil);
        labeller.close(seenUntil > lastRequestEnd + judging.settings().get(AsicParameters.REPLY_WITHIN));
    }

    private void frame(ManchesterFrame cells) {
        if (cells.marks().contains(ManchesterFrame.Mark.CUT_END)) {
            cutFrom = cells.start();
            return;
        }
        release(cells.start() + slack);
        boolean lacksSync = cells.marks().contains(ManchesterFrame.Mark.BAD_SYNC);
        boolean isFragment = cells.isCut() || (lacksSync && cells.start() - start < codec.looksIdle());
        if (isFragment || (lacksSync && cells.start() < fragmentReaches)) {
            fragmentReaches = isFragment ? cells.end() + codec.looksIdle() : fragmentReaches;
            tracker.passedOver(
                    cells.start(), cells.end() + codec.cell(), cells.end() - cells.start(), codec.longestFrame());
            checks.forEach(check -> check.blindUntil(cells.end() + codec.cell()));
            return;
        }
        advanceTo(cells.start());
        AsicFrame frame = codec.read(cells);
        boolean isAnswer = frame.isAnswer(tracker.awaits(frame.start()));
        tracker.add(frame, isAnswer ? Side.SLAVES : Side.MASTER);
        if (isAnswer) {
            checks.forEach(check -> check.answer(frame));
        } else {
            request(frame);
        }
        frames.check(frame);
        labeller.add(frame, isAnswer);
    }

    private void request(AsicFrame frame) {

        judging.transaction(frame::toString);
        lastRequestEnd = frame.end();
        if (frame.message() instanceof Request request) {
            checks.forEach(check -> check.request(frame, request));
        } else {
            checks.forEach(check -> check.blindUntil(frame.end()));
        }
    }

    private void release(long until) {
        while (!held.isEmpty() && held.element().time() <= until) {
            Change change = held.remove();
            advanceTo(change.time());
            if (change.line() == AsicLines.OUT_NUMBER) {
                switchOff.output(change.time(), change.level());
            } else if (failing != (change.level() == raised)) {
                failing = !failing;
                if (failing && change.time() == start) {
                    sweep.startRaised();
                } else {
                    sweep.fail(change.time(), failing);
                }
            }
        }
    }

    private void advanceTo(long time) {
        checks.forEach(check -> check.advanceTo(time));
    }
}
