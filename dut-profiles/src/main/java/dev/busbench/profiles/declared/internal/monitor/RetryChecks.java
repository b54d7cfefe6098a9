package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.RetryScheme;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Retries;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a repeat from a new request, and checks that the master gives its signal once the repeats are used up. */
final class RetryChecks implements RetryScheme<HeardFrame> {
    private static final int MOST_RISES = 64;
    private static final long NEVER = Long.MAX_VALUE;

    private final Judging judging;
    private final ProtocolSpec spec;
    private final long window;
    private final RuleSpec.Retry ruleSpec;
    private final Retries retries;
    private final Findings findings;
    private final Optional<RuleSpec.Signal> signal;
    /** Rises of the signal wait here, as a frame is known only some time after it began. */
    private final Deque<Long> rises = new ArrayDeque<>();

    private boolean isActive;
    private long activeUntil = Long.MIN_VALUE;
    private long signalDue = NEVER;
    private @Nullable DeclaredExchange latest;
    private boolean isCounting;
    private boolean hasSignalled;
    private long spacing;

    RetryChecks(Judging judging, ProtocolSpec spec, Rule rule, RuleSpec.Retry ruleSpec) {
        this.judging = judging;
        this.spec = spec;
        this.ruleSpec = ruleSpec;
        window = spec.window();
        retries = new Retries(judging, rule, rule, spec.transport().line(Side.MASTER), ruleSpec.count());
        findings = judging.findings(rule);
        signal = ruleSpec.signal().filter(own -> judging.has(own.name()));
    }

    void signal(long time, Level level) {
        boolean wasActive = isActive;
        isActive = signal.filter(own -> level == Level.of(own.isActiveHigh())).isPresent();
        if (isActive && !wasActive && rises.size() < MOST_RISES) {
            rises.add(time);
        }
        if (isActive || wasActive) {
            activeUntil = isActive ? NEVER : time;
        }
    }

    @Override
    public Retries retries() {
        return retries;
    }

    @Override
    public Attempt attempt(Exchange<HeardFrame> exchange) {
        DeclaredExchange before = latest;
        DeclaredExchange now = DeclaredExchange.of(exchange, spec, window + judging.resolution());
        latest = now;
        if (before != null && now.repeats(before) && !hasSignalled) {
            long since = now.sent().start() - before.sent().start();
            // A master that has given up may ask again later; only the pace tells that from one repeat too many.
            if (!isCounting || !retries.isExhausted() || since < spacing * 3 / 2) {
                spacing = since;
                return isCounting ? Attempt.REPEAT : Attempt.UNKNOWN;
            }
        }
        isCounting =
                now.request().isPresent() && before != null && before.request().isPresent();
        return !isCounting
                ? Attempt.UNKNOWN
                : now.request().filter(spec::asks).isPresent() ? Attempt.FIRST : Attempt.OTHER;
    }

    @Override
    public Answer answer(HeardFrame request, HeardFrame reply) {
        return Objects.requireNonNull(latest).hasFailed() ? Answer.REFUSED : Answer.ACCEPTED;
    }

    @Override
    public void counted(Exchange<HeardFrame> exchange) {
        hasSignalled = false;
        signal.ifPresent(own ->
                checkSignal(own.name(), Objects.requireNonNull(latest), exchange.until(), exchange.isOpenEnded()));
    }

    private void checkSignal(String line, DeclaredExchange exchange, long until, boolean isLast) {
        long start = exchange.sent().start();
        if (retries.isExhausted() && signalDue == NEVER) {
            long failed = Math.max(exchange.end(), exchange.sent().end() + window);
            signalDue = ruleSpec.within().map(within -> failed + within).orElse(isLast ? NEVER : until);
        }
        boolean hasRisen = !rises.isEmpty() && rises.getLast() >= start;
        while (!rises.isEmpty() && rises.getFirst() <= until) {
            long rise = rises.removeFirst();
            if (rise >= start) {
                rose(line, rise);
            }
        }
        if (signalDue == NEVER) {
            return;
        }
        if (!hasRisen && activeUntil > exchange.end()) {
            // The signal still stands from an earlier failure.
            signalDue = NEVER;
        } else if (until >= signalDue + (ruleSpec.within().isPresent() ? judging.resolution() : 0)) {
            findings.fail(signalDue, line, () -> line + " did not go active after the last repeat had failed");
            signalDue = NEVER;
        }
    }

    private void rose(String line, long rise) {
        if (signalDue != NEVER && ruleSpec.within().isPresent()) {
            long late = rise - signalDue;
            findings.report(
                    Limits.atMost(Quantity.nanos(0)).judge(late, judging.resolution()),
                    signalDue,
                    line,
                    () -> line + " went active " + Nanos.format(Math.max(0, late)) + " after it was due");
        }
        signalDue = NEVER;
        hasSignalled = true;
        retries.movedOn(rise);
    }
}
