package dev.busbench.profiles.declared;

import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Retries;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks that the master repeats a failed request as often as it must, and then gives its signal. */
final class RetryChecks {
    private static final int MOST_RISES = 64;
    private static final long NEVER = Long.MAX_VALUE;

    private final Judging judging;
    private final long window;
    private final @Nullable Watched watched;

    /** Rises of the signal wait here, as a frame is known only some time after it began. */
    private final Deque<Long> rises = new ArrayDeque<>();

    private boolean isActive;
    private long activeUntil = Long.MIN_VALUE;
    private long signalDue = NEVER;
    private @Nullable Exchange previous;
    private boolean isCounting;
    private boolean hasSignalled;
    private long spacing;

    private record Watched(Demand.Retry demand, Retries retries, Findings findings, Optional<Demand.Signal> signal) {}

    RetryChecks(Judging judging, Plan plan) {
        this.judging = judging;
        window = plan.window();
        watched = plan.rules(Demand.Retry.class).entrySet().stream()
                .findFirst()
                .map(rule -> new Watched(
                        rule.getValue(),
                        new Retries(
                                judging,
                                rule.getKey(),
                                rule.getKey(),
                                plan.transport().line(Side.MASTER),
                                rule.getValue().count()),
                        judging.findings(rule.getKey()),
                        rule.getValue().signal().filter(signal -> judging.has(signal.name()))))
                .orElse(null);
    }

    void signal(long time, Level level) {
        boolean wasActive = isActive;
        isActive = watched != null
                && watched.signal()
                        .filter(signal -> level == Level.of(signal.isActiveHigh()))
                        .isPresent();
        if (isActive && !wasActive && rises.size() < MOST_RISES) {
            rises.add(time);
        }
        if (isActive || wasActive) {
            activeUntil = isActive ? NEVER : time;
        }
    }

    /** An exchange is over, as the next began or the capture ended at {@code until}. */
    void closed(Exchange exchange, long until, boolean isLast) {
        if (watched == null) {
            return;
        }
        Retries retries = watched.retries();
        count(retries, exchange);
        previous = exchange;
        hasSignalled = false;
        long closes = exchange.sent().end() + window;
        boolean isCut = isLast && exchange.answer().isEmpty() && until <= closes + judging.resolution();
        if (!isCounting || isCut) {
            retries.forget();
        } else if (!exchange.hasFailed()) {
            retries.succeeded();
        } else if (exchange.answer().isPresent()) {
            retries.refused();
        } else {
            retries.timedOut(closes);
        }
        if (watched.signal().isPresent()) {
            checkSignal(watched, exchange, until, isLast);
        }
    }

    private void count(Retries retries, Exchange exchange) {
        long start = exchange.sent().start();
        if (exchange.request().isEmpty()) {
            isCounting = false;
            return;
        }
        if (previous != null && exchange.repeats(previous) && !hasSignalled) {
            long since = start - previous.sent().start();
            // A master that has given up may ask again later; only the pace tells that from one repeat too many.
            if (!isCounting || !retries.isExhausted() || since < spacing * 3 / 2) {
                spacing = since;
                if (isCounting) {
                    retries.repeated(start);
                }
                return;
            }
        }
        isCounting = previous != null && previous.request().isPresent();
        retries.first(start, exchange.request().get()::toString, isCounting);
    }

    private void checkSignal(Watched own, Exchange exchange, long until, boolean isLast) {
        String line = own.signal().orElseThrow().name();
        long start = exchange.sent().start();
        if (own.retries().isExhausted() && signalDue == NEVER) {
            long failed = Math.max(exchange.end(), exchange.sent().end() + window);
            signalDue = own.demand().within().map(within -> failed + within).orElse(isLast ? NEVER : until);
        }
        boolean hasRisen = !rises.isEmpty() && rises.getLast() >= start;
        while (!rises.isEmpty() && rises.getFirst() <= until) {
            long rise = rises.removeFirst();
            if (rise >= start) {
                rose(own, line, rise);
            }
        }
        if (signalDue == NEVER) {
            return;
        }
        if (!hasRisen && activeUntil > exchange.end()) {
            // The signal still stands from an earlier failure.
            signalDue = NEVER;
        } else if (until >= signalDue + (own.demand().within().isPresent() ? judging.resolution() : 0)) {
            own.findings().fail(signalDue, line, () -> line + " did not go active after the last repeat had failed");
            signalDue = NEVER;
        }
    }

    private void rose(Watched own, String line, long rise) {
        if (signalDue != NEVER && own.demand().within().isPresent()) {
            long late = rise - signalDue;
            own.findings()
                    .report(
                            Limits.atMost(Quantity.nanos(0)).judge(late, judging.resolution()),
                            signalDue,
                            line,
                            () -> line + " went active " + Nanos.format(Math.max(0, late)) + " after it was due");
        }
        signalDue = NEVER;
        hasSignalled = true;
        own.retries().movedOn(rise);
    }
}
