package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.exchange.Exchange;
import dev.busbench.profiles.packet.PacketCodec;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketNote;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;

/** The order in which packets leave, against the order in which the harness had them queued. */
final class PriorityChecks {
    private final PacketCodec codec;
    private final Findings order;
    private final long within;
    private final List<Waiting> waiting = new ArrayList<>();

    private record Waiting(long since, PacketNote.Queued note) {
        boolean sharesQueueWith(Waiting other) {
            return note.sender() == other.note.sender()
                    && (note.sender() == Side.MASTER
                            || note.packet().unit() == other.note.packet().unit());
        }
    }

    PriorityChecks(Judging judging, PacketCodec codec) {
        this.codec = codec;
        order = judging.findings(PacketRules.PRIORITY_ORDER);
        within = judging.settings().get(PacketParameters.REPLY_WITHIN);
    }

    void queued(long time, PacketNote.Queued note) {
        waiting.add(new Waiting(time, note));
    }

    void unpaired(SeenPacket seen) {
        left(Side.MASTER, seen);
        left(Side.SLAVES, seen);
    }

    void check(Exchange<SeenPacket> exchange) {
        SeenPacket answer = exchange.reply();
        if (!waiting.isEmpty()) {
            left(Side.MASTER, exchange.request());
            if (answer != null) {
                left(Side.SLAVES, answer);
            }
        }
    }

    private void left(Side sender, SeenPacket seen) {
        for (int i = 0; i < waiting.size(); i++) {
            Waiting own = waiting.get(i);
            if (own.since() <= seen.start()
                    && own.note().sender() == sender
                    && own.note().packet().equals(seen.packet())) {
                waiting.remove(i);
                compare(own, i, seen);
                return;
            }
        }
    }

    private void compare(Waiting own, int place, SeenPacket seen) {
        // A packet that was queued at the last moment may have come after the sender had chosen.
        long chosen = Math.max(own.since(), seen.start() - within);
        for (int i = 0; i < waiting.size(); i++) {
            Waiting rival = waiting.get(i);
            if (rival.sharesQueueWith(own)
                    && (rival.since() <= chosen
                            || (own.note().sender() == Side.SLAVES && rival.since() < seen.start() - seen.quiet()))) {
                int lead = rival.note().priority() - own.note().priority();
                order.check(
                        lead < 0 || (lead == 0 && i >= place),
                        seen.start(),
                        PacketLines.NAME,
                        () -> seen.describe(codec) + " of priority "
                                + own.note().priority() + " left first; "
                                + codec.describe(rival.note().packet()) + " of priority "
                                + rival.note().priority() + " was due");
            }
        }
    }
}
