package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.exchange.Dialect;
import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.Expectation;
import dev.busbench.exchange.ReplyRules;
import dev.busbench.profiles.declared.internal.frame.Addressing;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameRules;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.internal.Transactions;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** A profile file for the exchange tracker, and the check that each reply is one that its request calls for. */
final class DeclaredDialect implements Dialect<HeardFrame> {
    private static final long NO_ADDRESS = Long.MIN_VALUE;

    private final Judging judging;
    private final ProtocolSpec spec;
    private final LayoutChecks layouts;
    private final SequenceChecks sequence;
    private final Optional<Rule> addressed;
    private final Limits delay;
    private final long window;

    DeclaredDialect(Judging judging, ProtocolSpec spec) {
        this.judging = judging;
        this.spec = spec;
        layouts = new LayoutChecks(judging, spec);
        sequence = new SequenceChecks(judging, spec);
        addressed = spec.rules(RuleSpec.OnlyAddressed.class).keySet().stream().findFirst();
        delay = spec.limits(RuleSpec.Figure.REPLY_DELAY);
        window = spec.window();
    }

    ReplyRules rules() {
        Optional<Rule> inTime =
                spec.rules(RuleSpec.ReplyWithin.class).keySet().stream().findFirst();
        return new ReplyRules(
                spec.transport().line(Side.SLAVES),
                inTime.orElse(FrameRules.REPLY_MATCHES),
                FrameRules.REPLY_MATCHES,
                addressed.orElse(FrameRules.REPLY_MATCHES),
                inTime.isPresent() ? ReplyRules.Timing.DEADLINE : ReplyRules.Timing.UNBOUNDED,
                window,
                "");
    }

    @Override
    public Expectation expects(HeardFrame request) {
        return request.asRequest().map(this::expects).orElse(Expectation.ANYTHING);
    }

    private Expectation expects(FrameContent request) {
        Addressing devices = spec.devices();
        long address = devices.address(request).orElse(NO_ADDRESS);
        if (devices.isBroadcast(request)) {
            return Expectation.silence(addressed.orElse(FrameRules.REPLY_MATCHES), "a broadcast must get no reply");
        }
        if (!spec.asks(request)) {
            return Expectation.silence(FrameRules.REPLY_MATCHES, "it must get no reply");
        }
        if (devices.isFitted(request)) {
            return new Expectation.Reply(address);
        }
        return addressed.isPresent()
                ? Expectation.unlisted(addressed.get(), "the section devices")
                : new Expectation.ReplyIfPresent(address);
    }

    @Override
    public String describe(HeardFrame heard, Side sender) {
        return heard.frame()
                .read(sender, List.of())
                .map(FrameContent::toString)
                .orElse(heard.frame().hex());
    }

    @Override
    public boolean isChecked(HeardFrame heard) {
        return heard.frame().isSound() && heard.frame().fits().stream().anyMatch(Layout::hasChecksum);
    }

    @Override
    public String device(long address) {
        return address == NO_ADDRESS ? "the device" : "device " + address;
    }

    @Override
    public boolean isFromAddressee(HeardFrame request, HeardFrame reply) {
        if (addressed.isEmpty()) {
            return true;
        }
        Optional<Long> asked = request.asRequest().flatMap(spec.devices()::address);
        Optional<Long> own = read(request, reply).flatMap(spec.devices()::address);
        return asked.isEmpty() || own.isEmpty() || asked.equals(own);
    }

    @Override
    public boolean mayAnswer(HeardFrame request, HeardFrame heard, boolean isInTime) {
        return isInTime && request.asRequest().filter(spec::isOwed).isPresent();
    }

    @Override
    public boolean fits(HeardFrame request, HeardFrame reply) {
        return mismatch(request, read(request, reply)).isEmpty()
                && delay.judge(Math.max(0, reply.start() - request.end()), judging.resolution()) != Verdict.FAIL;
    }

    @Override
    public boolean isCopy(HeardFrame one, HeardFrame other) {
        return Arrays.equals(one.frame().values(), other.frame().values());
    }

    @Override
    public boolean isAlike(HeardFrame one, HeardFrame other) {
        return one.sender() == Side.BOTH && other.sender() == Side.BOTH;
    }

    /** The rest of a reply that a pause tore apart is no second reply. */
    @Override
    public boolean follows(List<HeardFrame> answers, HeardFrame next, boolean isInTime) {
        return next.sender() == Side.SLAVES
                && !(next.frame().isSound() && answers.get(0).frame().isSound());
    }

    @Override
    public void closed(Exchange<HeardFrame> exchange, boolean isAnswered) {
        HeardFrame request = exchange.request();
        DeclaredExchange seen = DeclaredExchange.of(exchange, spec, window + judging.resolution());
        boolean isCut = exchange.isCut() && seen.hasFailed();
        Transactions.count(judging, isCut, () -> subject(request));
        layouts.check(request.frame(), Side.MASTER, request.asRequest());
        leaveOutIfAnonymous(request);
        sequence.check(seen, isAnswered);
        String outcome = seen.hasFailed() ? ": no answer" : "";
        for (HeardFrame answer : exchange.answers()) {
            Optional<FrameContent> reply = read(request, answer);
            String text = layouts.check(answer.frame(), Side.SLAVES, reply);
            if (answer.equals(exchange.reply())) {
                outcome = ": " + text;
                checkReply(request, answer, reply, isAnswered);
            }
        }
        if (judging.wantsAnnotations() && !isCut) {
            boolean isError = request.asRequest().isEmpty() || seen.hasFailed();
            judging.annotate(new Annotation(
                    Annotation.TRANSACTIONS, request.start(), seen.end(), subject(request) + outcome, isError));
        }
    }

    @Override
    public void unpaired(HeardFrame heard, boolean isStray) {
        if (heard.sender() == Side.SLAVES) {
            layouts.check(heard.frame(), Side.SLAVES, heard.frame().read(Side.SLAVES, List.of()));
        }
        leaveOutIfAnonymous(heard);
    }

    /** The rules on layouts are each one side's, so on one wire such a frame could get past those that are judged. */
    private void leaveOutIfAnonymous(HeardFrame heard) {
        if (heard.sender() == Side.BOTH && !heard.frame().isSound()) {
            CoverageLog.of(judging)
                    .leftOut(
                            heard.start(),
                            spec.transport().line(Side.SLAVES),
                            () -> "the bytes " + heard.frame().hex()
                                    + " are damaged, and either side may have sent them");
        }
    }

    private static String subject(HeardFrame request) {
        return request.asRequest().map(FrameContent::toString).orElse("a damaged request");
    }

    private Optional<FrameContent> read(HeardFrame request, HeardFrame reply) {
        return reply.frame()
                .read(
                        Side.SLAVES,
                        request.asRequest()
                                .map(own -> spec.catalog().due(own.layout()))
                                .orElse(List.of()));
    }

    private void checkReply(HeardFrame request, HeardFrame answer, Optional<FrameContent> reply, boolean isAnswered) {
        if (reply.isPresent() && request.asRequest().filter(spec::asks).isPresent()) {
            Optional<String> problem = mismatch(request, reply);
            judging.findings(FrameRules.REPLY_MATCHES)
                    .check(problem.isEmpty(), answer.start(), spec.transport().line(Side.SLAVES), problem::orElseThrow);
            addressed.filter(rule -> isAnswered).map(judging::findings).ifPresent(Findings::pass);
        }
    }

    private Optional<String> mismatch(HeardFrame request, Optional<FrameContent> reply) {
        return request.asRequest().flatMap(asked -> reply.flatMap(own -> mismatch(asked, own)));
    }

    private Optional<String> mismatch(FrameContent asked, FrameContent reply) {
        List<Layout> due = spec.catalog().due(asked.layout());
        if (!due.contains(reply.layout())) {
            return Optional.of(asked + " got " + reply + "; it must get "
                    + due.stream().map(Layout::name).collect(Collectors.joining(" or ")));
        }
        return spec.catalog().echo(asked.layout()).stream()
                .filter(field -> reply.values().containsKey(field)
                        && !Objects.equals(
                                reply.values().get(field), asked.values().get(field)))
                .findFirst()
                .map(field -> asked + " got " + reply + "; the reply must repeat the " + field);
    }
}
