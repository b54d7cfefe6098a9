package dev.busbench.exchange;

import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.ReplyWindow;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.Nanos;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Judges whether the right device answered an exchange, and in time. */
final class ReplyChecks<F extends BusFrame> {

    /** No master gives up on a reply after less than one part in this many of its window. */
    private static final int SHORTEST_WAIT = 50;
    /** But a long window says little of a master, which may give up after this much. */
    private static final long HASTY_WAIT = Nanos.millis(4);

    private final Judging judging;
    private final CoverageLog coverage;
    private final Dialect<F> dialect;
    private final ReplyRules rules;
    private final Map<String, ReplyWindow> windows = new HashMap<>();
    /** The devices that the parameters do not list, but that have answered. */
    private final Set<Long> present = new HashSet<>();
    /** The unanswered requests to each other unlisted address. */
    private final Map<Long, Misses> missed = new HashMap<>();

    /** The devices that have answered, and the requests to each other one that the master did not wait out. */
    private final Set<Long> heard = new HashSet<>();

    private final Map<Long, Misses> unheard = new TreeMap<>();
    /** The first request to each device that it was free not to answer, and did not. */
    private final Map<Long, Long> excused = new TreeMap<>();

    private @Nullable F previous;

    private record Misses(long first, long count) {
        Misses plus(Misses later) {
            return new Misses(first, count + later.count);
        }
    }

    ReplyChecks(Judging judging, Dialect<F> dialect, ReplyRules rules) {
        this.judging = judging;
        this.coverage = CoverageLog.of(judging);
        this.dialect = dialect;
        this.rules = rules;
    }

    void check(Exchange<F> exchange) {
        F request = exchange.request();
        F reply = exchange.reply();
        Expectation expected = dialect.expects(request);
        boolean isFromAddressee = reply != null && dialect.isFromAddressee(request, reply);
        if (expected instanceof Expectation.ReplyIfPresent unlisted
                && (isFromAddressee || present.contains(unlisted.address()))) {
            expected = new Expectation.Reply(unlisted.address());
            found(unlisted.address());
        } else if (expected instanceof Expectation.ReplyOrSilence free && reply != null) {
            expected = new Expectation.Reply(free.address());
        }
        dialect.closed(exchange, isFromAddressee && expected instanceof Expectation.Reply);
        if (expected instanceof Expectation.Reply owed) {
            owed(exchange, owed.address(), isFromAddressee);
        } else if (expected instanceof Expectation.ReplyIfPresent unlisted) {
            silence(exchange, rules.addressed(), onlyFrom(unlisted.address()), true);
            missed.merge(unlisted.address(), new Misses(request.end(), 1), Misses::plus);
        } else if (expected instanceof Expectation.ReplyOrSilence free) {
            excused(request, free.address());
        } else if (expected instanceof Expectation.Silence silence) {
            silence(exchange, silence.rule(), silence.why(), silence.isForUnlisted());
        } else if (reply != null && !coverage.isMasterJudged()) {
            coverage.leftOut(reply.start(), rules.line(), () -> "it answers a request that cannot be read");
        }
        previous = exchange.last();
    }

    /** Other devices' replies cannot make one doubt stand alone, if it is all that is known of its own device. */
    void end() {
        excused.forEach((address, at) -> {
            if (!heard.contains(address)) {
                coverage.leftOut(
                        at,
                        rules.line(),
                        () -> "a request to " + dialect.device(address)
                                + ", which never answered, and did not have to");
            }
        });
        unheard.forEach((address, misses) -> {
            if (misses.count() == 1) {
                coverage.leftOut(
                        misses.first(),
                        rules.line(),
                        () -> "a request to " + dialect.device(address)
                                + ", which never answered, and was not waited for");
            }
        });
    }

    void stray(F frame) {
        judging.findings(rules.unasked())
                .fail(
                        frame.start(),
                        rules.line(),
                        () -> "'" + dialect.describe(frame, Side.SLAVES) + "' came with no request before it"
                                + rules.hint());
    }

    /** The device was there, or has only just started. */
    private void found(long address) {
        present.add(address);
        Misses misses = missed.remove(address);
        for (long i = 0; misses != null && i < misses.count(); i++) {
            coverage.doubt(
                    rules.answers(),
                    misses.first(),
                    rules.line(),
                    () -> dialect.device(address) + " did not answer, but did later");
        }
    }

    private void owed(Exchange<F> exchange, long address, boolean isFromAddressee) {
        F request = exchange.request();
        F reply = exchange.reply();
        boolean mayBeRetry = isFromAddressee && dialect.mayBeRetry(exchange);
        if (isFromAddressee && !mayBeRetry && heard.add(address)) {
            unheard.remove(address);
        }
        if (reply == null) {
            missing(exchange, address);
        } else if (!isFromAddressee) {
            coverage.owed(rules.answers(), reply.start(), false);
            unexpected(request, reply, rules.addressed(), onlyFrom(address));
        } else if (mayBeRetry) {
            unheard(request, address);
            doubt(
                    reply.start(),
                    () -> "the reply of " + dialect.device(address) + " after "
                            + Nanos.format(reply.start() - request.end())
                            + " may be the master's next request: on one wire, they look alike" + rules.hint());
        } else if (mayBeRequest(request, reply)) {
            doubt(
                    reply.start(),
                    () -> "the reply of " + dialect.device(address)
                            + " may be the master's next request: on one wire, they look alike and come at one pace");
        } else if (rules.timing() == ReplyRules.Timing.DEADLINE) {
            window(request).answered(request.end(), reply.start(), () -> dialect.device(address));
        } else {
            coverage.owed(rules.answers(), reply.start(), true);
        }
    }

    private void missing(Exchange<F> exchange, long address) {
        F request = exchange.request();
        Supplier<String> device = () -> dialect.device(address);
        if (rules.timing() == ReplyRules.Timing.SLOT && !exchange.isCut()) {
            coverage.owed(rules.answers(), request.end(), false);
            judging.findings(rules.answers())
                    .fail(
                            request.end(),
                            rules.line(),
                            () -> device.get() + " is fitted, but gave no " + dialect.replyName());
            return;
        }
        boolean hasFailed = rules.timing() == ReplyRules.Timing.DEADLINE
                && window(request).isMissing(request.end(), exchange.until(), device);
        if (!hasFailed && exchange.isCut() && previous == null && !judging.isLive()) {
            // A capture that ends inside its first exchange shows nothing of any device.
            coverage.owed(rules.answers(), request.end(), false);
        } else if (!hasFailed && !exchange.isCut()) {
            unheard(request, address);
            doubt(
                    request.end(),
                    () -> device.get() + " had not answered after "
                            + Nanos.format(Math.max(0, exchange.until() - request.end()))
                            + (exchange.isOpenEnded() ? "" : ", when the master moved on") + rules.hint());
        }
    }

    private void unheard(F request, long address) {
        if (!heard.contains(address) && coverage.areSlavesJudged()) {
            unheard.merge(address, new Misses(request.start(), 1), Misses::plus);
        }
    }

    /** A dead device keeps silent too, so this one must be heard at some other time. */
    private void excused(F request, long address) {
        if (coverage.areSlavesJudged()) {
            excused.putIfAbsent(address, request.start());
        }
    }

    private void silence(Exchange<F> exchange, Rule rule, String why, boolean isForUnlisted) {
        F request = exchange.request();
        F reply = exchange.reply();
        if (reply != null) {
            unexpected(request, reply, rule, why);
        } else if (exchange.isWaitedOut()) {
            judging.findings(rule).pass();
        }
        // The parameters may be wrong, and a capture with no reply at all shows nothing of any device.
        if (isForUnlisted && reply == null && !exchange.isCut() && !judging.isLive()) {
            coverage.owed(rules.answers(), request.end(), false);
            coverage.unlisted(
                    request.start(),
                    rules.line(),
                    () -> "nothing answered '" + dialect.describe(request, Side.MASTER) + "'");
        }
    }

    private void unexpected(F request, F reply, Rule rule, String why) {
        judging.findings(rule)
                .fail(
                        reply.start(),
                        rules.line(),
                        () -> "'" + dialect.describe(request, Side.MASTER) + "' got '"
                                + dialect.describe(reply, Side.SLAVES) + "'; " + why);
    }

    /**
     * A master whose requests go unanswered can look like one that gets replies. A real reply comes far sooner after its
     * request than that came after the frame before, or it echoes something new.
     */
    private boolean mayBeRequest(F request, F reply) {
        F before = previous;
        if (before == null || !dialect.isAlike(request, reply) || !dialect.isAlike(before, request)) {
            return false;
        }
        long took = reply.start() - request.end();
        boolean echoesNews = dialect.isCopy(request, reply) && !dialect.isCopy(before, request);
        boolean isPrompt = took * SHORTEST_WAIT <= rules.within() && took <= HASTY_WAIT;
        return !echoesNews && !isPrompt && 2 * took > request.start() - before.end();
    }

    private void doubt(long at, Supplier<String> why) {
        coverage.owed(rules.answers(), at, false);
        coverage.doubt(rules.answers(), at, rules.line(), why);
    }

    private String onlyFrom(long address) {
        return "only " + dialect.device(address) + " may answer";
    }

    private ReplyWindow window(F request) {
        return windows.computeIfAbsent(
                dialect.latencyName(request),
                name -> new ReplyWindow(judging, rules.answers(), rules.line(), name, rules.within(), rules.hint()));
    }
}
