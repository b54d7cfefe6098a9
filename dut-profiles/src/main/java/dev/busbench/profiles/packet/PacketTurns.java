package dev.busbench.profiles.packet;

import dev.busbench.rule.Judging;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Groups packets into exchanges. One wire does not show the sender, so it goes by the code and by whose turn it is. */
final class PacketTurns {
    private final PacketCodec codec;
    private final Consumer<PacketExchange> exchanges;
    private final long window;
    private final List<Burst> open = new ArrayList<>();
    private PacketExchange.Opener opener = PacketExchange.Opener.UNKNOWN;

    PacketTurns(Judging judging, PacketCodec codec, Consumer<PacketExchange> exchanges) {
        this.codec = codec;
        this.exchanges = exchanges;
        window = judging.settings().get(PacketParameters.REPLY_WITHIN) + judging.resolution(PacketLines.NAME);
    }

    void add(Burst burst) {
        if (open.isEmpty() || !joins(burst)) {
            boolean turnKnown = burst.quiet() > window
                    || (!open.isEmpty() && !open.get(open.size() - 1).isCorrupt());
            close(burst.start(), burst.isNoise());
            if (codec.is(burst.packet(), PacketCode.POLL)) {
                opener = PacketExchange.Opener.HOST;
            } else if (!turnKnown || burst.isNoise()) {
                opener = PacketExchange.Opener.UNKNOWN;
            } else {
                opener = codec.isReply(burst.packet()) ? PacketExchange.Opener.STRAY : PacketExchange.Opener.HOST;
            }
        }
        open.add(burst);
    }

    void close(long until, boolean isOpen) {
        if (!open.isEmpty()) {
            exchanges.accept(new PacketExchange(opener, List.copyOf(open), until, isOpen));
            open.clear();
        }
    }

    private boolean joins(Burst next) {
        Burst last = open.get(open.size() - 1);
        if (open.size() > 2 || next.isNoise() || last.isNoise() || codec.isReply(last.packet())) {
            return false;
        }
        boolean inTime = next.quiet() <= window;
        if (open.size() == 2) {
            return codec.isReceipt(next.packet()) || (next.isCorrupt() && inTime);
        }
        if (codec.isMessage(next.packet())) {
            boolean sameUnit = next.unit() == last.unit();
            return codec.is(last.packet(), PacketCode.POLL)
                    ? inTime || sameUnit
                    : inTime && sameUnit && isDamagedPoll(last);
        }
        return next.isCorrupt() ? inTime : codec.isReply(next.packet());
    }

    private boolean isDamagedPoll(Burst burst) {
        return burst.bytes().size() == PacketCodec.SHORTEST
                && burst.bytes().get(PacketCodec.CODE) == codec.value(PacketCode.POLL);
    }
}
