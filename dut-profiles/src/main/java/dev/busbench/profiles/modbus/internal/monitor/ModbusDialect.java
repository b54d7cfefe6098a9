package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.exchange.internal.Dialect;
import dev.busbench.exchange.internal.Exchange;
import dev.busbench.exchange.internal.Expectation;
import dev.busbench.exchange.internal.ReplyRules;
import dev.busbench.profiles.internal.Transactions;
import dev.busbench.profiles.modbus.ModbusCodec;
import dev.busbench.profiles.modbus.ModbusFrame;
import dev.busbench.profiles.modbus.ModbusLines;
import dev.busbench.profiles.modbus.ModbusParameters;
import dev.busbench.profiles.modbus.ModbusRules;
import dev.busbench.profiles.modbus.ModbusTiming;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Modbus for the exchange tracker. Where one wire and the length do not show the sender, it goes by the subject. */
final class ModbusDialect implements Dialect<SeenFrame> {
    /** The functions whose reply may be a copy of the request. */
    private static final Set<Integer> ECHOED = Set.of(5, 6, 8, 21, 22);

    private final Judging judging;
    private final ModbusFrameChecks frames;
    private final ContentChecks contents;
    private final Set<Integer> servers;
    private final SenderFinder senders;
    private final long shortestWait;

    ModbusDialect(Judging judging, ModbusTiming timing, SenderFinder senders) {
        this.senders = senders;
        this.judging = judging;
        frames = new ModbusFrameChecks(judging, timing);
        contents = new ContentChecks(judging);
        servers = Set.copyOf(judging.settings().get(ModbusParameters.SERVERS));
        shortestWait = 2 * timing.silence();
    }

    ReplyRules rules() {
        boolean hasReplyLine = senders.hasReplyLine();
        return ReplyRules.deadline(
                        hasReplyLine ? ModbusLines.REPLY : ModbusLines.BUS,
                        ModbusRules.REPLY_TIME,
                        ModbusRules.ONLY_ADDRESSED,
                        judging.settings().get(ModbusParameters.REPLY_WITHIN))
                .withHint(
                        judging.isLive() || hasReplyLine
                                ? ""
                                : " (if each direction has its own wire, give both: --map BUS=... --map REPLY=...)");
    }

    @Override
    public Expectation expects(SeenFrame seen) {
        ModbusFrame request = seen.frame();
        Verdict continuity = frames.continuity(seen);
        if (request == null || continuity == Verdict.FAIL) {
            return Expectation.silence(ModbusRules.IGNORES_DAMAGE, "a damaged request must get no reply");
        }
        if (continuity != Verdict.PASS) {
            return Expectation.ANYTHING;
        }
        if (request.server() == ModbusFrame.BROADCAST) {
            return Expectation.silence(ModbusRules.BROADCAST_SILENCE, "a broadcast must get no reply");
        }
        if (servers.contains(request.server())) {
            return new Expectation.Reply(request.server());
        }
        return judging.isLive()
                ? Expectation.unlisted(ModbusRules.ONLY_ADDRESSED, "the parameter servers")
                : new Expectation.ReplyIfPresent(request.server());
    }

    @Override
    public String describe(SeenFrame seen, Side sender) {
        ModbusFrame frame = seen.frame();
        if (frame == null) {
            return sender == Side.MASTER ? "a damaged request" : "a damaged frame";
        }
        return (frame.server() == ModbusFrame.BROADCAST ? "broadcast" : device(frame.server())) + ": "
                + (sender == Side.MASTER ? frame.asRequest() : frame.asReply());
    }

    @Override
    public String device(long address) {
        return "server " + address;
    }

    @Override
    public String latencyName(SeenFrame request) {
        return "reply time";
    }

    @Override
    public boolean isFromAddressee(SeenFrame request, SeenFrame reply) {
        return request.frame() == null
                || reply.frame() == null
                || request.frame().server() == reply.frame().server();
    }

    @Override
    public boolean mayAnswer(SeenFrame asked, SeenFrame seen, boolean isInTime) {
        ModbusFrame request = asked.frame();
        ModbusFrame frame = seen.frame();
        if (!isInTime || request == null || frame == null) {
            return isInTime && request != null;
        }
        return frame.server() == request.server()
                && frame.code() == request.code()
                && frame.server() != ModbusFrame.BROADCAST
                && (ECHOED.contains(frame.code()) || !frame.equals(request));
    }

    @Override
    public boolean fits(SeenFrame asked, SeenFrame seen) {
        ModbusFrame request = asked.frame();
        ModbusFrame reply = seen.frame();
        if (request == null || reply == null || reply.isException() || request.illegality() != null) {
            return true;
        }
        return reply.code() == request.code() && ModbusCodec.mismatch(request, reply) == null;
    }

    @Override
    public boolean isCopy(SeenFrame one, SeenFrame other) {
        return Objects.equals(one.frame(), other.frame());
    }

    @Override
    public boolean isAlike(SeenFrame one, SeenFrame other) {
        int[] own = one.bytes();
        return one.line().equals(other.line())
                && own.length == other.characters().size()
                && one.frame() != null
                && Arrays.equals(own, 0, 2, other.bytes(), 0, 2);
    }

    @Override
    public boolean hidesTurn(SeenFrame seen) {
        return seen.frame() == null && !senders.usesTwoWires();
    }

    @Override
    public void closed(Exchange<SeenFrame> exchange, boolean isAnswered) {
        SeenFrame asked = exchange.request();
        SeenFrame seen = exchange.reply();
        ModbusFrame request = asked.frame();
        Transactions.count(judging, exchange.isCut(), () -> describe(asked, Side.MASTER));
        frames.check(asked, judging.isLive() && frames.continuity(asked) == Verdict.FAIL);
        if (request != null) {
            contents.request(asked, request);
        }
        if (seen != null) {
            frames.check(seen, false);
            if (senders.lacksReplies() && isAlike(asked, seen) && seen.quiet() > shortestWait) {
                CoverageLog.of(judging)
                        .leftOut(
                                seen.start(),
                                seen.line(),
                                () ->
                                        "it may be a repeat, as REPLY is silent; if BUS carries both directions, leave REPLY out");
            }
        }
        if (isAnswered && request != null && seen != null && seen.frame() != null) {
            judging.findings(ModbusRules.ONLY_ADDRESSED).pass();
            contents.reply(request, seen, seen.frame());
        }
        if (judging.wantsAnnotations()) {
            annotate(exchange);
        }
    }

    @Override
    public void unpaired(SeenFrame seen, boolean isStray) {
        frames.check(seen, false);
        if (judging.wantsAnnotations()) {
            label(seen, ModbusFrame::asReply);
        }
    }

    private void annotate(Exchange<SeenFrame> exchange) {
        SeenFrame asked = exchange.request();
        SeenFrame seen = exchange.reply();
        label(asked, ModbusFrame::asRequest);
        if (!exchange.isCut()) {
            String outcome = seen == null ? "no reply" : label(seen, ModbusFrame::asReply);
            SeenFrame last = exchange.last();
            boolean isError = asked.frame() == null || last.frame() == null;
            Transactions.label(
                    judging, asked.start(), last.end(), () -> describe(asked, Side.MASTER) + "; " + outcome, isError);
        }
    }

    private String label(SeenFrame seen, Function<ModbusFrame, String> wording) {
        ModbusFrame frame = seen.frame();
        String text = frame == null ? "a damaged frame" : wording.apply(frame);
        judging.annotate(new Annotation("frames", seen.start(), seen.end(), text, frame == null));
        return text;
    }
}
