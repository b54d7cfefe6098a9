package dev.busbench.exchange;

import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Retries;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the frames of one unbroken stretch of a capture into exchanges. It reports late, missing and unexpected replies,
 * and counts retries. Each frame ends up in a judged exchange, or as a violation, or is counted as cut or left out.
 *
 * <p>A monitor makes one tracker, calls {@link #begin}, then {@link #add} for each frame in the order of their starts, and
 * {@link #end} last. An exchange is judged only once the next has begun, so without {@code end} the last one is not.
 * What a frame holds is for the {@link Dialect} to judge.
 */
public final class ExchangeTracker<F extends BusFrame> {
    private final Judging judging;
    private final CoverageLog coverage;
    private final Dialect<F> dialect;
    private final ReplyRules rules;
    private final long window;
    private final Pairing<F> pairing;
    private final TurnFinder<F> turns;
    private final ReplyChecks<F> replies;
    private @Nullable RetryScheme<F> scheme;
    private @Nullable F ownRequest;

    /** The next frame may be a reply to something that could not be read, and that ended then. */
    private long blindSince = Long.MIN_VALUE;

    private long passedOver;
    private boolean isBlind;
    private boolean hasSeenFrame;
    private boolean hasSeenRequest;
    private boolean hasOrphan;
    private boolean isStartCut;

    /** A tracker that reports to {@code judging}, under {@code rules}. */
    public ExchangeTracker(Judging judging, Dialect<F> dialect, ReplyRules rules) {
        this.judging = judging;
        this.coverage = CoverageLog.of(judging);
        this.dialect = dialect;
        this.rules = rules;
        window = rules.timing() == ReplyRules.Timing.SLOT ? 0 : rules.within() + judging.resolution(rules.line());
        pairing = new Pairing<>(dialect, window, this::judge);
        turns = new TurnFinder<>(dialect, window);
        replies = new ReplyChecks<>(judging, dialect, rules);
    }

    /** Has the master's repeats counted too. */
    @API(status = API.Status.INTERNAL)
    public void countRetries(RetryScheme<F> retries) {
        scheme = retries;
    }

    /** The stretch begins, perhaps between a request and its reply. */
    public void begin(long time) {
        blind(time);
    }

    /**
     * The stretch opened inside a frame, and this much was passed over to find the next. No cut leaves more than the rest
     * of one exchange.
     *
     * @param size in bytes, or in any unit that {@code longestFrame} is in too
     */
    public void passedOver(long start, long end, long size, long longestFrame) {
        passedOver += size;
        if (hasSeenRequest || passedOver > 2 * longestFrame) {
            coverage.leftOut(start, rules.line(), () -> "it was passed over in the search for a frame's start");
        } else {
            cutStart(start);
        }
        blind(end);
    }

    /** Takes a whole exchange of a bus whose master clocks the reply in. The reply is null if its slot stayed empty. */
    @API(status = API.Status.INTERNAL)
    public void addClocked(F request, @Nullable F reply, long until) {
        add(request, Side.MASTER);
        if (reply != null) {
            add(reply, Side.SLAVES);
        }
        close(until);
    }

    /** Takes the next frame. Its sender is {@link Side#BOTH} if neither its wire nor its layout tells. */
    public void add(F frame, Side sender) {
        if (coverage.isHarnessSlaves() && dialect.isChecked(frame)) {
            coverage.checked(frame.start(), frame.end());
        }
        place(frame, sender != Side.SLAVES && coverage.isHarnessMaster() ? besideOwn(frame, sender) : sender);
    }

    private void place(F frame, Side sender) {
        if (turns.isHolding()) {
            boolean isSureRequest = turns.isSureRequest(frame, sender);
            if (!isSureRequest && turns.wantsMore()) {
                turns.hold(frame, sender);
                seen(frame);
                return;
            }
            turns.release(pairing, frame.start(), !isSureRequest);
        }
        if (!mayLackRequest(frame, sender)) {
            pairing.add(frame, sender);
        } else if (sender == Side.SLAVES) {
            pairing.addOrphan(frame);
        } else {
            pairing.close(frame.start(), false);
            turns.hold(frame, sender);
        }
        seen(frame);
    }

    /** The request that has had no reply yet, be its window open or not. */
    @API(status = API.Status.INTERNAL)
    public @Nullable F awaited() {
        return pairing.awaited();
    }

    /** Whether a reply may start at a time, without being late or uncalled for. */
    @API(status = API.Status.INTERNAL)
    public boolean awaits(long time) {
        F request = awaited();
        return request != null && !hasClosed(request, time) && dialect.expects(request) instanceof Expectation.Reply;
    }

    /** Whether the reply window of a request had surely closed at a time. */
    @API(status = API.Status.INTERNAL)
    public boolean hasClosed(F request, long time) {
        return time - request.end() > window;
    }

    /** The open exchange is over: the master has begun something that is not yet known. */
    @API(status = API.Status.INTERNAL)
    public void close(long until) {
        flush(until, false);
    }

    /** Noise hides what the bus carried between these times. */
    public void lose(long start, long end) {
        if (flush(start, true) != null) {
            coverage.leftOut(start, rules.line(), () -> "noise hides what came of a request");
        }
        forgetRetries();
        blind(end);
    }

    /**
     * The stretch is over.
     *
     * @param readUntil up to when every frame has been given; before {@code time} if the end cuts one
     */
    public void end(long readUntil, long time) {
        F request = flush(readUntil, true);
        replies.end();
        if (request != null) {
            coverage.cut(request.start(), rules.line());
        } else if (readUntil < time) {
            coverage.cut(readUntil, rules.line());
        }
    }

    /** The sender of a frame that may be a request, on a bench whose master is the harness. */
    private Side besideOwn(F frame, Side sender) {
        if (!coverage.wasHarnessSilent((frame.start() + frame.end()) / 2, rules.line())) {
            ownRequest = frame;
            return sender;
        }
        if (dialect.isChecked(frame) && !mayBeSlaves(frame, sender)) {
            coverage.foreign(frame.start(), rules.line(), () -> dialect.describe(frame, Side.MASTER));
            return Side.MASTER;
        }
        return sender == Side.BOTH || dialect.isChecked(frame) ? Side.SLAVES : sender;
    }

    /** A slave can answer wrongly, even in a request's layout, or send back a copy. It cannot make up another request. */
    private boolean mayBeSlaves(F frame, Side sender) {
        F own = ownRequest;
        if (own == null) {
            return true;
        }
        boolean isAwaited = awaited() != null;
        boolean isAddressee = dialect.isFromAddressee(own, frame);
        return sender == Side.BOTH
                ? isAddressee || (isAwaited && dialect.fits(own, frame))
                : (isAwaited && isAddressee)
                        || dialect.describe(own, Side.MASTER).equals(dialect.describe(frame, Side.MASTER));
    }

    private boolean mayLackRequest(F frame, Side sender) {
        if (!isBlind || sender == Side.MASTER || pairing.continues(frame, sender)) {
            return false;
        }
        if (sender == Side.SLAVES && rules.timing() != ReplyRules.Timing.DEADLINE) {
            return true;
        }
        // Nothing is owed before the harness's first request, but a port may still hold a reply from the test before.
        boolean isFirst =
                !hasSeenFrame && coverage.isHarnessMaster() && (sender == Side.BOTH || judging.hasRealEdges());
        return !isFirst && frame.start() - blindSince <= window;
    }

    private void seen(F frame) {
        hasSeenFrame = true;
        blindSince = frame.end();
        isBlind = dialect.hidesTurn(frame);
    }

    private void blind(long since) {
        blindSince = since;
        isBlind = true;
    }

    /** Ends the open exchange. Returns its request if that has had no reply, and its window is still open. */
    private @Nullable F flush(long until, boolean isOpenEnded) {
        if (turns.isHolding()) {
            turns.release(pairing, until, isOpenEnded);
        }
        F request = awaited();
        pairing.close(until, isOpenEnded);
        return request == null || hasClosed(request, until) ? null : request;
    }

    private void judge(FrameGroup<F> group) {
        F request = group.request;
        if (request != null) {
            hasSeenRequest = true;
            Exchange<F> exchange = new Exchange<>(
                    request, group.answers, group.until, group.isOpenEnded, hasClosed(request, group.until));
            replies.check(exchange);
            if (scheme != null) {
                count(scheme, exchange);
            }
        } else if (!group.answers.isEmpty()) {
            orphaned(group.answers);
        }
        for (F stray : group.strays) {
            judging.betweenTransactions();
            dialect.unpaired(stray, true);
            replies.stray(stray);
        }
    }

    private void orphaned(List<F> frames) {
        forgetRetries();
        judging.betweenTransactions();
        for (F frame : frames) {
            dialect.unpaired(frame, false);
            if (hasSeenRequest || hasOrphan) {
                coverage.leftOut(frame.start(), rules.line(), () -> "damage before it hides whose turn it was");
            } else if (hasClosed(frames.get(0), frame.start())) {
                coverage.leftOut(
                        frame.start(), rules.line(), () -> "it is a late reply, if the frame before it was a request");
            }
        }
        if (!hasSeenRequest) {
            cutStart(frames.get(0).start());
        }
        hasOrphan = true;
    }

    private void cutStart(long at) {
        if (!isStartCut) {
            isStartCut = true;
            coverage.cut(at, rules.line());
        }
    }

    private void count(RetryScheme<F> own, Exchange<F> exchange) {
        Retries retries = own.retries();
        F request = exchange.request();
        RetryScheme.Attempt attempt = own.attempt(exchange);
        switch (attempt) {
            case FIRST, FIRST_SEEN ->
                retries.first(
                        request.start(),
                        () -> dialect.describe(request, Side.MASTER),
                        attempt == RetryScheme.Attempt.FIRST);
            case REPEAT -> retries.repeated(request.start());
            case OTHER -> retries.movedOn(request.start());
            case UNKNOWN -> retries.forget();
        }
        if (attempt != RetryScheme.Attempt.OTHER && attempt != RetryScheme.Attempt.UNKNOWN) {
            settle(own, exchange);
        }
        own.counted(exchange);
    }

    private void settle(RetryScheme<F> own, Exchange<F> exchange) {
        Retries retries = own.retries();
        F reply = exchange.reply();
        if (exchange.isCut()) {
            retries.forget();
        } else if (reply == null) {
            retries.timedOut(exchange.request().end() + rules.within());
        } else {
            switch (own.answer(exchange.request(), reply)) {
                case ACCEPTED -> retries.succeeded();
                case REFUSED -> retries.refused();
                case UNCLEAR -> retries.forget();
            }
        }
    }

    private void forgetRetries() {
        if (scheme != null) {
            scheme.retries().forget();
        }
    }
}
