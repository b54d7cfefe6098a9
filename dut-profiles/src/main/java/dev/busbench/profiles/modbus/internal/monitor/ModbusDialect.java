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
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Modbus for the exchange tracker. One wire does not show the sender, so it goes by the length and the subject. */
final class ModbusDialect implements Dialect<SeenFrame> {
    /** The functions whose reply may be a copy of the request. */
    private static final Set<Integer> ECHOED = Set.of(5, 6, 8, 21, 22);

    private static final int MOST_ECHOES_ALONE = 2;

    private final Judging judging;
    private final ModbusFrameChecks frames;
    private final ContentChecks contents;
    private final Set<Integer> servers;
    private final boolean hasReplyLine;
    /** The line on which each side was first seen to speak. */
    private final Map<Side, String> lines = new EnumMap<>(Side.class);

    private final Set<String> busyLines = new HashSet<>();
    private final List<SeenFrame> echoes = new ArrayList<>();

    ModbusDialect(Judging judging, ModbusTiming timing) {
        this.judging = judging;
        frames = new ModbusFrameChecks(judging, timing);
        contents = new ContentChecks(judging);
        servers = Set.copyOf(judging.settings().get(ModbusParameters.SERVERS));
        hasReplyLine = judging.has(ModbusLines.REPLY)
                && (!judging.isLive() || judging.settings().get(ModbusParameters.WIRES) == 2);
    }

    ReplyRules rules() {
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

    /** Who sent a frame, by its length, or by its wire once two are in use. */
    Side sender(SeenFrame seen) {
        busyLines.add(seen.line());
        ModbusFrame frame = seen.frame();
        if (frame != null && frame.fitsRequest() != frame.fitsReply()) {
            Side side = frame.fitsRequest() ? Side.MASTER : Side.SLAVES;
            lines.putIfAbsent(side, seen.line());
            return side;
        }
        if (!busyLines.contains(ModbusLines.REPLY)) {
            return Side.BOTH;
        }
        boolean isSwapped =
                ModbusLines.REPLY.equals(lines.get(Side.MASTER)) || ModbusLines.BUS.equals(lines.get(Side.SLAVES));
        return seen.line().equals(ModbusLines.BUS) != isSwapped ? Side.MASTER : Side.SLAVES;
    }

    /** With REPLY silent throughout, and nothing but echoes for replies, those may be repeats to a dead server. */
    void end() {
        if (hasReplyLine
                && busyLines.size() == 1
                && !lines.containsKey(Side.SLAVES)
                && echoes.size() > MOST_ECHOES_ALONE) {
            echoes.forEach(echo -> CoverageLog.of(judging)
                    .leftOut(
                            echo.start(),
                            echo.line(),
                            () -> "it is an echo or a repeat, and REPLY is silent;"
                                    + " if BUS carries both directions, leave REPLY out"));
        }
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
        return one.frame() != null
                && one.frame().equals(other.frame())
                && one.line().equals(other.line());
    }

    @Override
    public boolean hidesTurn(SeenFrame seen) {
        return seen.frame() == null && busyLines.size() == 1;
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
            if (echoes.size() <= MOST_ECHOES_ALONE && isCopy(asked, seen)) {
                echoes.add(seen);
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
