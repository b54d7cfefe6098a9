package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.exchange.Dialect;
import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.Expectation;
import dev.busbench.exchange.ReplyRules;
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
import dev.busbench.trace.Nanos;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Modbus for the exchange tracker. Where one wire and the length do not show the sender, it goes by the subject. */
final class ModbusDialect implements Dialect<SeenFrame> {
    /** The functions whose reply may be a copy of the request. */
    private static final Set<Integer> ECHOED = Set.of(5, 6, 8, 21, 22);

    /** Clients give up long before the specification's second: libmodbus after half of one. */
    private static final long CLIENT_MAY_RETRY = Nanos.millis(200);

    private final Judging judging;
    private final CoverageLog coverage;
    private final ListenOnlyMode listenOnly = new ListenOnlyMode();
    private final ModbusFrameChecks frames;
    private final FrameBlame blame;
    private final ContentChecks contents;

    private final Set<Integer> servers;
    private final Set<Integer> answering = new HashSet<>();
    private final SenderFinder senders;
    private final long shortestWait;
    private final boolean knowsClientsTimeout;
    /** The stray bytes after the request of the open exchange. */
    private Optional<SeenFrame> requestTrailer = Optional.empty();

    ModbusDialect(Judging judging, ModbusTiming timing, SenderFinder senders) {
        this.senders = senders;
        this.judging = judging;
        frames = new ModbusFrameChecks(judging, timing);
        blame = new FrameBlame(judging, frames, senders);
        coverage = CoverageLog.of(judging);
        servers = Set.copyOf(judging.settings().get(ModbusParameters.SERVERS));
        contents = new ContentChecks(judging, servers);
        shortestWait = 2 * timing.silence();
        knowsClientsTimeout = judging.isLive() || judging.settings().isChosen(ModbusParameters.REPLY_WITHIN);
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

    /** Stray bytes came straight after the request that awaits its reply. A server may drop such a request, or serve it. */
    void requestTrailed(SeenFrame trailer) {
        requestTrailer = Optional.of(trailer);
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
        boolean isListed = servers.contains(request.server());
        boolean isExcused = listenOnly.excusesReplyTo(request) || requestTrailer.isPresent();
        if (isExcused && (isListed || answering.contains(request.server()))) {
            return new Expectation.ReplyOrSilence(request.server());
        }
        if (isListed) {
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

    /** A client that has waited so long for one reply waits as long for the next, so a short pause clears the frame. */
    @Override
    public boolean mayBeRetry(Exchange<SeenFrame> exchange) {
        SeenFrame seen = exchange.reply();
        if (seen == null || seen.frame() == null || knowsClientsTimeout) {
            return false;
        }
        long took = seen.start() - exchange.request().end();
        return senders.sender(seen) == Side.BOTH
                && took > CLIENT_MAY_RETRY
                && (exchange.isOpenEnded() || 2 * (exchange.until() - seen.end()) > took);
    }

    @Override
    public boolean follows(List<SeenFrame> answers, SeenFrame seen, boolean isInTime) {
        return seen.isTrailer();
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
    public boolean isChecked(SeenFrame seen) {
        return seen.frame() != null;
    }

    @Override
    public boolean hidesTurn(SeenFrame seen) {
        return seen.frame() == null && !seen.isTrailer() && !senders.usesTwoWires();
    }

    @Override
    public void closed(Exchange<SeenFrame> exchange, boolean isAnswered) {
        SeenFrame asked = exchange.request();
        SeenFrame seen = exchange.reply();
        ModbusFrame request = asked.frame();
        Transactions.count(judging, exchange.isCut(), () -> describe(asked, Side.MASTER));
        blame.check(asked, Side.MASTER);
        requestTrailer.ifPresent(trailer -> blame.check(trailer, Side.MASTER));
        if (request != null) {
            contents.request(asked, request);
            if (requestTrailer.isPresent() && seen == null && !exchange.isCut()) {
                doubtSilence(asked, request);
            }
            listenOnly.follow(request, isAnswered);
            if (isAnswered) {
                answering.add(request.server());
            }
        }
        if (seen != null) {
            blame.check(seen.byItself(), Side.SLAVES);
            exchange.answers().stream().skip(1).forEach(trailer -> blame.check(trailer, Side.SLAVES));
            if (senders.lacksReplies() && isAlike(asked, seen) && seen.quiet() > shortestWait) {
                coverage.leftOut(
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
        requestTrailer = Optional.empty();
    }

    /** A server may drop a request with stray bytes, but one that has died does the same. */
    private void doubtSilence(SeenFrame asked, ModbusFrame request) {
        if (expects(asked) instanceof Expectation.ReplyOrSilence && !listenOnly.excusesReplyTo(request)) {

            coverage.doubt(
                    ModbusRules.REPLY_TIME,
                    asked.end(),
                    asked.line(),
                    () -> device(request.server()) + " did not answer a request with stray bytes after it");
        }
    }

    @Override
    public void unpaired(SeenFrame seen, boolean isStray) {
        blame.check(seen, isStray ? Side.SLAVES : senders.sender(seen));
        if (judging.wantsAnnotations()) {
            label(seen, ModbusFrame::asReply);
        }
    }

    private void annotate(Exchange<SeenFrame> exchange) {
        SeenFrame asked = exchange.request();
        SeenFrame seen = exchange.reply();
        label(asked, ModbusFrame::asRequest);
        requestTrailer.ifPresent(trailer -> label(trailer, ModbusFrame::asRequest));
        if (!exchange.isCut()) {
            String outcome = seen == null ? "no reply" : label(seen, ModbusFrame::asReply);
            exchange.answers().stream().skip(1).forEach(trailer -> label(trailer, ModbusFrame::asReply));
            SeenFrame last = exchange.last();
            boolean isError = asked.frame() == null || last.frame() == null;
            Transactions.label(
                    judging, asked.start(), last.end(), () -> describe(asked, Side.MASTER) + "; " + outcome, isError);
        }
    }

    private String label(SeenFrame seen, Function<ModbusFrame, String> wording) {
        ModbusFrame frame = seen.frame();
        String text = frame != null ? wording.apply(frame) : seen.isTrailer() ? "stray bytes" : "a damaged frame";
        judging.annotate(new Annotation("frames", seen.start(), seen.end(), text, frame == null));
        return text;
    }
}
