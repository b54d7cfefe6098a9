package dev.busbench.profiles.packet;

import dev.busbench.exchange.internal.Dialect;
import dev.busbench.exchange.internal.Exchange;
import dev.busbench.exchange.internal.Expectation;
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
final class PacketDialect implements Dialect<Burst> {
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
    Side sender(Burst burst) {
        return codec.is(burst.packet(), PacketCode.POLL)
                ? Side.MASTER
                : codec.isReply(burst.packet()) ? Side.SLAVES : Side.BOTH;
    }

    @Override
    public Expectation expects(Burst request) {
        if (request.isCorrupt()) {
            return Expectation.ANYTHING;
        }
        return fitted.contains(request.unit())
                ? new Expectation.Reply(request.unit())
                : new Expectation.ReplyIfPresent(request.unit());
    }

    @Override
    public String describe(Burst burst, Side sender) {
        return burst.describe(codec) + (sender == Side.MASTER ? " for unit " : " from unit ") + burst.unit();
    }

    @Override
    public String device(long address) {
        return "node " + address;
    }

    @Override
    public String latencyName(Burst request) {
        return "node reply latency";
    }

    @Override
    public boolean isFromAddressee(Burst request, Burst reply) {
        return request.isCorrupt() || reply.isCorrupt() || reply.unit() == request.unit();
    }

    @Override
    public boolean mayAnswer(Burst request, Burst next, boolean isInTime) {
        if (next.isCorrupt()) {
            return isInTime;
        }
        boolean sameUnit = next.unit() == request.unit();
        return codec.is(request.packet(), PacketCode.POLL)
                ? isInTime || sameUnit
                : isInTime && sameUnit && isDamagedPoll(request);
    }

    @Override
    public boolean follows(List<Burst> answers, Burst next, boolean isInTime) {
        return answers.size() == 1
                && !codec.isReply(answers.get(0).packet())
                && (codec.isReceipt(next.packet()) || (next.isCorrupt() && isInTime));
    }

    @Override
    public boolean hidesTurn(Burst burst) {
        return burst.isCorrupt();
    }

    @Override
    public void closed(Exchange<Burst> exchange, boolean isAnswered) {
        Burst request = exchange.request();
        long quiet = exchange.until() - exchange.last().end();
        boolean whole = !exchange.isOpenEnded() || codec.isReply(exchange.last().packet()) || quiet > window;
        if (whole) {
            judging.transaction(() -> "unit " + request.unit());
        } else {
            judging.cutTransaction();
        }
        integrity.check(request);
        exchange.answers().forEach(integrity::check);
        nodes.check(exchange, isAnswered);
        priorities.check(exchange);
        if (judging.wantsAnnotations()) {
            annotate(exchange, whole);
        }
    }

    @Override
    public void unpaired(Burst burst, boolean isStray) {
        integrity.check(burst);
        if (!isStray) {
            nodes.forget();
            host.forget(burst);
        }
        priorities.unpaired(burst);
        if (judging.wantsAnnotations()) {
            label(burst);
        }
    }

    private boolean isDamagedPoll(Burst burst) {
        return burst.bytes().size() == PacketCodec.SHORTEST
                && burst.bytes().get(PacketCodec.CODE) == codec.value(PacketCode.POLL);
    }

    private void annotate(Exchange<Burst> exchange, boolean whole) {
        List<Burst> bursts = Stream.concat(Stream.of(exchange.request()), exchange.answers().stream())
                .toList();
        String story = bursts.stream().map(this::label).collect(Collectors.joining(", "));
        boolean isSilent = exchange.reply() == null;
        if (whole) {
            judging.annotate(new Annotation(
                    Annotation.TRANSACTIONS,
                    exchange.request().start(),
                    exchange.last().end(),
                    "unit " + exchange.request().unit() + ": " + story + (isSilent ? ", no answer" : ""),
                    isSilent
                            || bursts.stream()
                                    .anyMatch(own -> own.isCorrupt() || codec.is(own.packet(), PacketCode.NAK))));
        }
    }

    private String label(Burst burst) {
        String text = burst.describe(codec);
        judging.annotate(new Annotation("packets", burst.start(), burst.end(), text, burst.isCorrupt()));
        return text;
    }
}
