package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.exchange.Dialect;
import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.Expectation;
import dev.busbench.profiles.internal.Transactions;
import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketCodec;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.trace.Annotation;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The packet net for the exchange tracker. An exchange is a packet, its answer, and the host's ACK or NAK if that answer
 * was a node's own packet. One wire does not show the sender, so it goes by the code.
 */
final class PacketDialect implements Dialect<SeenPacket> {
    private final Judging judging;
    private final PacketCodec codec;
    private final long window;
    private final Set<Integer> fitted;
    private final IntegrityChecks integrity;
    private final NodeChecks nodes;
    private final HostChecks host;
    private final PriorityChecks priorities;

    PacketDialect(Judging judging, PacketCodec codec, HostChecks host, PriorityChecks priorities) {
        this.judging = judging;
        this.codec = codec;
        this.host = host;
        this.priorities = priorities;
        fitted = Set.copyOf(judging.settings().get(PacketParameters.NODES));
        window = judging.settings().get(PacketParameters.REPLY_WITHIN) + judging.resolution(PacketLines.NAME);
        integrity = new IntegrityChecks(judging, codec);
        nodes = new NodeChecks(judging, codec);
    }

    /** The host's receipts count as the slaves' here, as they too open no exchange. */
    Side sender(SeenPacket seen) {
        return codec.is(seen.packet(), PacketCode.POLL)
                ? Side.MASTER
                : codec.isReply(seen.packet()) ? Side.SLAVES : Side.BOTH;
    }

    @Override
    public Expectation expects(SeenPacket request) {
        if (request.isCorrupt()) {
            return Expectation.ANYTHING;
        }
        return fitted.contains(request.unit())
                ? new Expectation.Reply(request.unit())
                : new Expectation.ReplyIfPresent(request.unit());
    }

    @Override
    public String describe(SeenPacket seen, Side sender) {
        return seen.describe(codec) + (sender == Side.MASTER ? " for unit " : " from unit ") + seen.unit();
    }

    @Override
    public String device(long address) {
        return "node " + address;
    }

    @Override
    public String latencyName(SeenPacket request) {
        return "node reply latency";
    }

    @Override
    public boolean isFromAddressee(SeenPacket request, SeenPacket reply) {
        return request.isCorrupt() || reply.isCorrupt() || reply.unit() == request.unit();
    }

    @Override
    public boolean mayAnswer(SeenPacket request, SeenPacket next, boolean isInTime) {
        if (next.isCorrupt()) {
            return isInTime;
        }
        boolean sameUnit = next.unit() == request.unit();
        return codec.is(request.packet(), PacketCode.POLL)
                ? isInTime || sameUnit
                : isInTime && sameUnit && isDamagedPoll(request);
    }

    @Override
    public boolean follows(List<SeenPacket> answers, SeenPacket next, boolean isInTime) {
        return answers.size() == 1
                && !codec.isReply(answers.get(0).packet())
                && (codec.isReceipt(next.packet()) || (next.isCorrupt() && isInTime));
    }

    @Override
    public boolean isChecked(SeenPacket seen) {
        return seen.packet() != null;
    }

    @Override
    public boolean hidesTurn(SeenPacket seen) {
        return seen.isCorrupt();
    }

    @Override
    public void closed(Exchange<SeenPacket> exchange, boolean isAnswered) {
        SeenPacket request = exchange.request();
        long quiet = exchange.until() - exchange.last().end();
        boolean whole = !exchange.isOpenEnded() || codec.isReply(exchange.last().packet()) || quiet > window;
        Transactions.count(judging, !whole, () -> "unit " + request.unit());
        integrity.check(request);
        exchange.answers().forEach(integrity::check);
        nodes.check(exchange, isAnswered);
        priorities.check(exchange);
        if (judging.wantsAnnotations()) {
            annotate(exchange, whole);
        }
    }

    @Override
    public void unpaired(SeenPacket seen, boolean isStray) {
        integrity.check(seen);
        if (!isStray) {
            nodes.forget();
            host.forget(seen);
        }
        priorities.unpaired(seen);
        if (judging.wantsAnnotations()) {
            label(seen);
        }
    }

    private boolean isDamagedPoll(SeenPacket seen) {
        return seen.bytes().size() == PacketCodec.SHORTEST
                && seen.bytes().get(PacketCodec.CODE) == codec.value(PacketCode.POLL);
    }

    private void annotate(Exchange<SeenPacket> exchange, boolean whole) {
        List<SeenPacket> packets = Stream.concat(Stream.of(exchange.request()), exchange.answers().stream())
                .toList();
        String story = packets.stream().map(this::label).collect(Collectors.joining(", "));
        boolean isSilent = exchange.reply() == null;
        if (whole) {
            judging.annotate(new Annotation(
                    Annotation.TRANSACTIONS,
                    exchange.request().start(),
                    exchange.last().end(),
                    "unit " + exchange.request().unit() + ": " + story + (isSilent ? ", no answer" : ""),
                    isSilent
                            || packets.stream()
                                    .anyMatch(own -> own.isCorrupt() || codec.is(own.packet(), PacketCode.NAK))));
        }
    }

    private String label(SeenPacket seen) {
        String text = seen.describe(codec);
        judging.annotate(new Annotation("packets", seen.start(), seen.end(), text, seen.isCorrupt()));
        return text;
    }
}
