package dev.busbench.profiles.packet;

import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.ReplyWindow;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** When a node speaks, and that it offers a packet until the host has ACKed it. */
final class NodeChecks {
    private final PacketCodec codec;
    private final Findings hostInitiates;
    private final Findings nodeAnswers;
    private final Findings retransmit;
    private final ReplyWindow window;
    private final Tally receiptLatency;
    private final Set<Integer> fitted;
    private final Map<Integer, Burst> unacknowledged = new HashMap<>();

    NodeChecks(Judging judging, PacketCodec codec) {
        this.codec = codec;
        hostInitiates = judging.findings(PacketRules.HOST_INITIATES);
        nodeAnswers = judging.findings(PacketRules.NODE_ANSWERS);
        retransmit = judging.findings(PacketRules.RETRANSMIT);
        window = new ReplyWindow(
                judging,
                PacketRules.NODE_ANSWERS,
                PacketLines.NAME,
                "node reply latency",
                judging.settings().get(PacketParameters.REPLY_WITHIN));
        receiptLatency = judging.timing("host reply latency", Limits.none(Unit.NANOSECONDS));
        fitted = Set.copyOf(judging.settings().get(PacketParameters.NODES));
    }

    boolean hasWaitedOut(PacketExchange exchange) {
        return window.hasClosed(exchange.last().end(), exchange.until());
    }

    void check(PacketExchange exchange) {
        Burst request = exchange.request();
        Burst answer = exchange.answer();
        if (exchange.opener() == PacketExchange.Opener.STRAY) {
            hostInitiates.fail(
                    request.start(),
                    PacketLines.NAME,
                    () -> "node " + request.unit() + " sent " + request.describe(codec)
                            + " unasked; it may only answer the host");
        } else if (exchange.opener() == PacketExchange.Opener.UNKNOWN || request.isCorrupt()) {
            // An ACK may be hidden in what could not be read.
            if (exchange.opener() == PacketExchange.Opener.UNKNOWN || exchange.receipt() != null) {
                unacknowledged.clear();
            }
        } else if (answer != null) {
            answered(exchange, answer);
        } else if (fitted.contains(request.unit())) {
            window.unanswered(request.end(), exchange.until(), () -> "node " + request.unit());
        } else if (hasWaitedOut(exchange)) {
            hostInitiates.pass();
        }
    }

    private void answered(PacketExchange exchange, Burst answer) {
        Burst request = exchange.request();
        int unit = request.unit();
        boolean own = answer.isCorrupt() || answer.unit() == unit;
        hostInitiates.check(
                own,
                answer.start(),
                PacketLines.NAME,
                () -> "node " + answer.unit() + " answered a packet for unit " + unit + "; only that unit may");
        if (!own) {
            return;
        }
        boolean polled = codec.is(request.packet(), PacketCode.POLL);
        if (codec.is(answer.packet(), polled ? PacketCode.ACK : PacketCode.STA)) {
            nodeAnswers.fail(
                    answer.start(),
                    PacketLines.NAME,
                    () -> "node " + unit + " answered " + request.describe(codec) + " with " + answer.describe(codec)
                            + "; it must send " + (polled ? "a queued packet or STA" : "ACK or NAK"));
        } else if (fitted.contains(unit)) {
            window.answered(request.end(), answer.start(), () -> "node " + unit);
        }
        if (polled && !codec.isReceipt(answer.packet())) {
            offered(exchange, answer);
        }
    }

    private void offered(PacketExchange exchange, Burst offer) {
        int unit = exchange.request().unit();
        Burst owed = unacknowledged.remove(unit);
        if (owed != null && !offer.isCorrupt()) {
            retransmit.check(
                    offer.resembles(owed),
                    offer.start(),
                    PacketLines.NAME,
                    () -> "node " + unit + " offered " + offer.describe(codec) + "; " + owed.describe(codec)
                            + " was not ACKed, and must come again");
        }
        Burst receipt = exchange.receipt();
        if (receipt != null) {
            receiptLatency.add(receipt.start(), receipt.start() - offer.end());
        }
        boolean refused = receipt != null && codec.is(receipt.packet(), PacketCode.NAK);
        boolean ignored = receipt == null && !exchange.isOpen() && offer.quiet() <= window.closes(0);
        if (offer.isCorrupt()
                ? refused && isDamagedMessage(offer)
                : codec.isMessage(offer.packet()) && (refused || ignored)) {
            unacknowledged.put(unit, offer);
        }
    }

    /** A damaged STA is not owed again, and its code may be the byte that was hit. */
    private boolean isDamagedMessage(Burst offer) {
        if (!offer.hasOnlyWrongCrc()) {
            return false;
        }
        Packet read = PacketCodec.fields(offer.toArray());
        return codec.isMessage(read)
                && offer.differences(codec.encode(new Packet(read.unit(), codec.value(PacketCode.STA), read.data())))
                        > 1;
    }
}
