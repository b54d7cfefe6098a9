package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.exchange.ReplyRules;
import dev.busbench.profiles.packet.PacketCodec;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketNote;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.receive.UartReceiver;
import dev.busbench.rule.Judging;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;

/** Decodes the bus into packets, and hands them to the exchange tracker. */
public final class PacketMonitor implements EdgeSink {
    private final Judging judging;
    private final UartReceiver receiver;
    private final PacketDialect dialect;
    private final ExchangeTracker<SeenPacket> tracker;
    private final HostChecks host;
    private final PriorityChecks priorities;
    private final PacketReader reader;

    public PacketMonitor(Judging judging) {
        this.judging = judging;
        PacketCodec codec = new PacketCodec(judging.settings());

        host = new HostChecks(judging, codec);
        priorities = new PriorityChecks(judging, codec);
        dialect = new PacketDialect(judging, codec, host, priorities);
        tracker = new ExchangeTracker<>(
                judging,
                dialect,
                ReplyRules.deadline(
                        PacketLines.NAME,
                        PacketRules.NODE_ANSWERS,
                        PacketRules.HOST_INITIATES,
                        judging.settings().get(PacketParameters.REPLY_WITHIN)));
        tracker.countRetries(host);
        reader = new PacketReader(judging, codec, tracker, this::seen);
        receiver = reader.receiver(PacketLines.NAME, codec.format());
    }

    @Override
    public void change(long time, int line, Level level) {
        reader.beginOnce(time);
        receiver.change(time, level);
    }

    @Override
    public void note(long time, Note note) {
        if (note instanceof PacketNote.Queued queued) {
            priorities.queued(time, queued);
        } else if (note instanceof PacketNote.Reactivated reactivated) {
            host.reactivated(time, reactivated.unit());
        }
    }

    @Override
    public void end(long time) {
        receiver.advanceTo(time);
        long heard = Math.min(time, receiver.busySince());
        receiver.end(time);
        if (reader.hasBegun()) {
            tracker.end(Math.min(heard, reader.end(time)), time);
            judging.betweenTransactions();
            host.end(time);
        }
    }

    private void seen(SeenPacket seen) {
        if (seen.isNoise()) {
            tracker.lose(seen.start(), seen.end());
            judging.betweenTransactions();
            dialect.unpaired(seen, false);
        } else {
            tracker.add(seen, dialect.sender(seen));
        }
    }
}
