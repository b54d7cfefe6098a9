package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the order of requests, and the times between frames. */
final class SequenceChecks {
    private final Judging judging;
    private final ProtocolSpec spec;
    private final Map<Rule, RuleSpec.Order> orders;
    private final Map<Rule, RuleSpec.Time> times;
    private @Nullable DeclaredExchange previous;

    SequenceChecks(Judging judging, ProtocolSpec spec) {
        this.judging = judging;
        this.spec = spec;
        orders = spec.rules(RuleSpec.Order.class);
        times = spec.rules(RuleSpec.Time.class);
    }

    void check(DeclaredExchange exchange, boolean isAnswered) {
        request(exchange);
        if (isAnswered) {
            measure(
                    RuleSpec.Figure.REPLY_DELAY,
                    exchange.sent().end(),
                    exchange.answer().orElseThrow().start());
        }
        previous = exchange;
    }

    private void request(DeclaredExchange next) {
        DeclaredExchange before = previous;
        if (before == null || before.request().isEmpty() || next.request().isEmpty() || next.repeats(before)) {
            return;
        }
        long start = next.sent().start();
        Layout earlier = before.request().get().layout();
        Layout layout = next.request().get().layout();
        orders.forEach((rule, order) -> order.before(layout)
                .ifPresent(due -> judging.findings(rule)
                        .check(
                                due.equals(earlier),
                                start,
                                spec.transport().line(Side.MASTER),
                                () -> layout.name() + " came after " + earlier.name() + "; it must follow "
                                        + due.name())));
        // After a failure, the master's timeout sets the pace.
        if (!before.hasFailed()) {
            measure(RuleSpec.Figure.REQUEST_GAP, before.end(), start);
            measure(RuleSpec.Figure.REQUEST_PERIOD, before.sent().start(), start);
        }
    }

    private void measure(RuleSpec.Figure figure, long from, long to) {
        long took = Math.max(0, to - from);
        times.forEach((rule, time) -> {
            if (time.figure() == figure) {
                Verdict verdict = judging.timing(figure + " (" + rule.id() + ")", time.limits())
                        .add(to, took);
                judging.findings(rule)
                        .report(
                                verdict,
                                to,
                                spec.transport().line(time.side()),
                                () -> "the " + figure + " was " + Nanos.format(took) + "; it must be " + time.limits());
            }
        });
    }
}
