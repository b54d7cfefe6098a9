package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.exchange.Exchange;
import dev.busbench.profiles.packet.Packet;
import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketCodec;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import java.util.HashMap;
import java.util.Map;

/** What a node answers, and that it offers a packet until the host has ACKed it. */
final class NodeChecks {
    private final PacketCodec codec;
    private final Findings hostInitiates;
    private final Findings nodeAnswers;
    private final Findings retransmit;
    private final long within;
    private final Tally receiptLatency;

    private final Map<Integer, SeenPacket> unacknowledged = new HashMap<>();

    NodeChecks(Judging judging, PacketCodec codec) {
        this.codec = codec;
        hostInitiates = judging.findings(PacketRules.HOST_INITIATES);
        nodeAnswers = judging.findings(PacketRules.NODE_ANSWERS);
        retransmit = judging.findings(PacketRules.RETRANSMIT);
        within = judging.settings().get(PacketParameters.REPLY_WITHIN);
        receiptLatency = judging.timing("host reply latency", Limits.none(Unit.NANOSECONDS));
    }

    /** An ACK may be hidden in what could not be read. */
    void forget() {
        unacknowledged.clear();
    }

    void check(Exchange<SeenPacket> exchange, boolean isAnswered) {
        SeenPacket answer = exchange.reply();
        if (isAnswered && answer != null) {
            answered(exchange, answer);
        } else if (exchange.request().isCorrupt() && exchange.answers().size() > 1) {
            forget();
        }
    }

    private void answered(Exchange<SeenPacket> exchange, SeenPacket answer) {
        SeenPacket request = exchange.request();
        int unit = request.unit();
        hostInitiates.pass();
        boolean polled = codec.is(request.packet(), PacketCode.POLL);
        if (codec.is(answer.packet(), polled ? PacketCode.ACK : PacketCode.STA)) {
            nodeAnswers.fail(
                    answer.start(),
                    PacketLines.NAME,
                    () -> "node " + unit + " answered " + request.describe(codec) + " with " + answer.describe(codec)
                            + "; it must send " + (polled ? "a queued packet or STA" : "ACK or NAK"));
        }
        if (polled && !codec.isReceipt(answer.packet())) {
            offered(exchange, answer);
        }
    }

    private void offered(Exchange<SeenPacket> exchange, SeenPacket offer) {
        int unit = exchange.request().unit();
        SeenPacket owed = unacknowledged.remove(unit);
        if (owed != null && !offer.isCorrupt()) {
            retransmit.check(
                    offer.resembles(owed),
                    offer.start(),
                    PacketLines.NAME,
                    () -> "node " + unit + " offered " + offer.describe(codec) + "; " + owed.describe(codec)
                            + " was not ACKed, and must come again");
        }
        SeenPacket receipt = exchange.answers().size() > 1 ? exchange.last() : null;
        if (receipt != null) {
            receiptLatency.add(receipt.start(), receipt.start() - offer.end());
        }
        boolean refused = receipt != null && codec.is(receipt.packet(), PacketCode.NAK);
        boolean ignored = receipt == null && !exchange.isOpenEnded() && offer.quiet() <= within;
        if (offer.isCorrupt()
                ? refused && isDamagedMessage(offer)
                : codec.isMessage(offer.packet()) && (refused || ignored)) {
            unacknowledged.put(unit, offer);
        }
    }

    /** A damaged STA is not owed again, and its code may be the byte that was hit. */
    private boolean isDamagedMessage(SeenPacket offer) {
        if (!offer.hasOnlyWrongCrc()) {
            return false;
        }
        Packet read = PacketCodec.fields(offer.toArray());
        return codec.isMessage(read)
                && offer.differences(codec.encode(new Packet(read.unit(), codec.value(PacketCode.STA), read.data())))
                        > 1;
    }
}
