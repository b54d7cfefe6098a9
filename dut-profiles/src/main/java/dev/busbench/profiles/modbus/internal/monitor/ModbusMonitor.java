package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.profiles.modbus.ModbusCodec;
import dev.busbench.profiles.modbus.ModbusLines;
import dev.busbench.profiles.modbus.ModbusTiming;
import dev.busbench.receive.UartReceiver;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;

/** Decodes one wire or two into frames, and hands them to the exchange tracker. */
public final class ModbusMonitor implements EdgeSink {
    private final Judging judging;
    private final ModbusTiming timing;
    private final ModbusDialect dialect;
    private final SenderFinder senders;
    private final ExchangeTracker<SeenFrame> tracker;
    private final List<UartReceiver> receivers = new ArrayList<>();
    private final FrameReader reader;

    public ModbusMonitor(Judging judging) {
        this.judging = judging;
        timing = ModbusTiming.of(judging.settings());
        senders = new SenderFinder(judging, this::add);
        dialect = new ModbusDialect(judging, timing, senders);
        tracker = new ExchangeTracker<>(judging, dialect, dialect.rules());
        reader = new FrameReader(judging, timing, tracker, senders::add);
        ModbusLines.NAMES.forEach(line -> receivers.add(reader.receiver(line, timing.format())));
    }

    @Override
    public void change(long time, int line, Level level) {
        reader.beginOnce(time);
        // The other wire's last character has no edge to end it, and comes first.
        receivers.get(1 - line).advanceTo(time);
        receivers.get(line).change(time, level);
    }

    @Override
    public void end(long time) {
        long heard = time;
        for (UartReceiver receiver : receivers) {
            receiver.advanceTo(time);
            heard = Math.min(heard, receiver.busySince());
            receiver.end(time);
        }
        if (reader.hasBegun()) {
            long readUntil = reader.end(heard);
            senders.flush();
            tracker.end(readUntil, time);
            judging.betweenTransactions();
        }
    }

    private void add(SeenFrame seen, Side sender) {
        if (!seen.isTrailer()) {
            tracker.add(seen, sender);
        } else if (tracker.awaited() == null) {
            // The harness sends no stray bytes: if the reply was its own, these are a damaged request.
            boolean isOwnReply = judging.isLive() && !CoverageLog.of(judging).areSlavesJudged();
            tracker.add(isOwnReply ? seen.byItself() : seen, sender);
        } else if (trailsRequest(seen)) {
            dialect.requestTrailed(seen);
        } else {
            tracker.add(seen.byItself(), sender);
        }
    }

    /** After a request, anything longer or later may be a spoilt reply; and so is all that follows one of the harness. */
    private boolean trailsRequest(SeenFrame seen) {
        return !CoverageLog.of(judging).isHarnessMaster()
                && seen.characters().size() < ModbusCodec.SHORTEST
                && seen.quiet() <= timing.longestPause();
    }
}
