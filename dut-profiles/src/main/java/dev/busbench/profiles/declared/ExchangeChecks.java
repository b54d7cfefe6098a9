package dev.busbench.profiles.declared;

import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.ReplyWindow;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pairs frames into exchanges, and checks each frame and each reply. */
final class ExchangeChecks {
    private final Judging judging;
    private final Plan plan;
    private final RetryChecks retries;
    private final SequenceChecks sequence;
    private final Map<Rule, Demand.Allowed> allowed;
    private final Optional<Findings> addressed;
    private final Optional<ReplyWindow> window;
    private final long patience;
    private long quietSince;
    private @Nullable Frame sent;
    private Optional<Message> request = Optional.empty();
    private Optional<Frame> answer = Optional.empty();
    private String answerText = "";

    ExchangeChecks(Judging judging, Plan plan, RetryChecks retries) {
        this.judging = judging;
        this.plan = plan;
        this.retries = retries;
        sequence = new SequenceChecks(judging, plan);
        allowed = plan.rules(Demand.Allowed.class);
        patience = plan.window();
        addressed = plan.rules(Demand.OnlyAddressed.class).keySet().stream()
                .findFirst()
                .map(judging::findings);
        window = plan.rules(Demand.ReplyWithin.class).keySet().stream()
                .findFirst()
                .map(rule -> new ReplyWindow(judging, rule, line(Side.SLAVES), "reply latency", patience));
    }

    void begin(long time) {
        quietSince = time;
    }

    void frame(Frame frame) {
        Side sender = sender(frame);
        quietSince = frame.end();
        if (sender == Side.MASTER) {
            close(frame.start(), false);
            open(frame);
        } else if (sender == Side.SLAVES) {
            reply(frame);
        }
    }

    void end(long time) {
        close(time, true);
    }

    /** Who sent a frame; {@link Side#BOTH} if the capture began too lately to tell. */
    private Side sender(Frame frame) {
        Side wire = frame.bytes().get(0).sender();
        List<Side> sides = frame.fits().stream().map(Layout::sender).distinct().toList();
        if (wire != Side.BOTH || sides.size() == 1) {
            return wire != Side.BOTH ? wire : sides.get(0);
        }
        boolean isPrompt = frame.start() - quietSince <= patience + judging.resolution();
        if (sent == null) {
            return isPrompt && !judging.isLive() ? Side.BOTH : Side.MASTER;
        }
        return isPrompt && answer.isEmpty() && request.filter(plan::isOwed).isPresent() ? Side.SLAVES : Side.MASTER;
    }

    private void open(Frame frame) {
        sent = frame;
        answer = Optional.empty();
        request = frame.read(Side.MASTER, List.of());
    }

    /** Checks the request, once it is known whether the capture holds its whole exchange. */
    private void checkRequest(Frame frame, boolean isCut) {
        Optional<Message> read = request;
        if (isCut) {
            judging.cutTransaction();
        } else {
            judging.transaction(() -> read.map(Message::toString).orElse("a damaged request"));
        }
        check(frame, Side.MASTER, read);
        sequence.request(new Exchange(frame, read, answer, false));
    }

    private void reply(Frame frame) {
        if (sent != null && answer.isEmpty()) {
            checkRequest(sent, false);
        }
        Optional<Message> reply = frame.read(
                Side.SLAVES,
                request.map(own -> plan.dialogue().due(own.layout())).orElse(List.of()));
        String text = check(frame, Side.SLAVES, reply);
        if (sent == null) {
            return;
        }
        if (answer.isPresent()) {
            // The rest of a reply that a pause tore apart is no second reply.
            if (frame.isSound() && answer.get().isSound()) {
                matches(frame, Optional.of(reply.orElseThrow() + " came with no request before it"));
            }
            return;
        }
        answer = Optional.of(frame);
        answerText = text;
        if (request.isEmpty()) {
            return;
        }
        Message asked = request.get();
        if (plan.isOwed(asked)) {
            long requestEnd = sent.end();
            window.ifPresent(own ->
                    own.answered(requestEnd, frame.start(), () -> plan.devices().who(asked)));
            sequence.answered(requestEnd, frame.start());
        }
        reply.ifPresent(own -> {
            matches(frame, mismatch(asked, own));
            addressed.ifPresent(findings -> report(findings, frame, intruder(asked, own)));
        });
    }

    private Optional<String> mismatch(Message asked, Message reply) {
        List<Layout> due = plan.dialogue().due(asked.layout());
        if (due.isEmpty() || (addressed.isEmpty() && plan.devices().isBroadcast(asked))) {
            return Optional.of(asked + " got " + reply + "; it must get no reply");
        }
        if (!due.contains(reply.layout())) {
            return Optional.of(asked + " got " + reply + "; it must get "
                    + due.stream().map(Layout::name).collect(Collectors.joining(" or ")));
        }
        return plan.dialogue().echo(asked.layout()).stream()
                .filter(field -> reply.values().containsKey(field)
                        && !Objects.equals(
                                reply.values().get(field), asked.values().get(field)))
                .findFirst()
                .map(field -> asked + " got " + reply + "; the reply must repeat the " + field);
    }

    private Optional<String> intruder(Message asked, Message reply) {
        Devices devices = plan.devices();
        if (!devices.isFitted(asked)) {
            return Optional.of(asked + " got " + reply + "; "
                    + (devices.isBroadcast(asked) ? "a broadcast must get no reply" : "no device has that address"));
        }
        return devices.address(reply)
                .filter(own -> !own.equals(devices.address(asked).orElse(own)))
                .map(own -> devices.who(reply) + " answered a request for " + devices.who(asked));
    }

    private void matches(Frame frame, Optional<String> problem) {
        report(judging.findings(FrameRules.REPLY_MATCHES), frame, problem);
    }

    private void report(Findings findings, Frame reply, Optional<String> problem) {
        findings.check(problem.isEmpty(), reply.start(), line(Side.SLAVES), problem::orElseThrow);
    }

    /** Checks a frame by itself, and returns its label if any is wanted. */
    private String check(Frame frame, Side sender, Optional<Message> message) {
        Optional<Layout> layout = message.map(Message::layout)
                .or(() -> frame.fits().stream()
                        .filter(own -> own.sender() == sender)
                        .findFirst());
        judging.findings(FrameRules.format(sender))
                .check(layout.isPresent(), frame.start(), line(sender), () -> malformation(frame, sender));
        layout.filter(Layout::hasChecksum)
                .ifPresent(own -> judging.findings(FrameRules.checksum(sender))
                        .check(
                                frame.isSound(),
                                frame.bytes().get(frame.bytes().size() - 1).start(),
                                line(sender),
                                () -> own.wrongChecksum(frame.values()).orElseThrow()));
        message.ifPresent(own -> checkValues(frame, own));
        if (!judging.wantsAnnotations()) {
            return "";
        }
        String text = message.map(Message::toString)
                .orElseGet(() ->
                        layout.map(own -> own.name() + " with a wrong checksum").orElse("malformed"));
        judging.annotate(new Annotation("frames", frame.start(), frame.end(), text, !frame.isSound()));
        return text;
    }

    private String malformation(Frame frame, Side sender) {
        return "the bytes " + frame.hex()
                + (frame.bytes().stream().allMatch(TimedByte::isSound) ? "" : ", not all of them sound,")
                + " are none of the frames "
                + plan.dialogue().from(sender).stream().map(Layout::name).collect(Collectors.joining(", "));
    }

    private void checkValues(Frame frame, Message message) {
        allowed.forEach((rule, demand) -> {
            Bounds bounds = demand.bounds();
            if (bounds.layout().equals(message.layout())) {
                long raw = message.number(bounds.field().name()).orElseThrow();
                judging.findings(rule)
                        .check(
                                bounds.allows(raw),
                                frame.start(),
                                line(demand.side()),
                                () -> demand.subject() + " was "
                                        + bounds.field().text(raw) + "; it must be " + bounds);
            }
        });
    }

    private void close(long until, boolean isLast) {
        if (sent == null) {
            return;
        }
        long requestEnd = sent.end();
        boolean asks = request.filter(plan::asks).isPresent();
        long closes = requestEnd + patience + judging.resolution();
        boolean isCut = isLast && asks && answer.isEmpty() && until <= closes;
        if (answer.isEmpty()) {
            checkRequest(sent, isCut);
            request.ifPresent(asked -> unanswered(asked, requestEnd, until));
        }
        boolean isAnswered =
                answer.filter(own -> own.isSound() && own.start() <= closes).isPresent();
        Exchange exchange = new Exchange(sent, request, answer, asks && !isAnswered);
        sequence.closed(exchange);
        retries.closed(exchange, until, isLast);
        if (judging.wantsAnnotations() && !isCut) {
            annotate(exchange);
        }
    }

    private void unanswered(Message asked, long requestEnd, long until) {
        if (plan.isOwed(asked)) {
            window.ifPresent(own ->
                    own.unanswered(requestEnd, until, () -> plan.devices().who(asked)));
        } else if (!plan.devices().isFitted(asked) && until > requestEnd + patience) {
            addressed.ifPresent(Findings::pass);
        }
    }

    private void annotate(Exchange exchange) {
        String outcome = answer.isPresent() ? ": " + answerText : exchange.hasFailed() ? ": no answer" : "";
        judging.annotate(new Annotation(
                Annotation.TRANSACTIONS,
                exchange.sent().start(),
                exchange.end(),
                request.map(Message::toString).orElse("a damaged request") + outcome,
                request.isEmpty() || exchange.hasFailed()));
    }

    private String line(Side sender) {
        return plan.transport().line(sender);
    }
}
