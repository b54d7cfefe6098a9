package dev.busbench.profiles.greenhouse;

import dev.busbench.exchange.internal.Dialect;
import dev.busbench.exchange.internal.Exchange;
import dev.busbench.exchange.internal.ExchangeTracker;
import dev.busbench.exchange.internal.Expectation;
import dev.busbench.exchange.internal.ReplyRules;
import dev.busbench.exchange.internal.RetryScheme;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Retries;
import dev.busbench.rule.Side;
import java.util.List;

/** The greenhouse bus for the exchange tracker: who owes a reply, and that a reading is repeated once. */
final class GreenhouseDialect implements Dialect<Turn>, RetryScheme<Turn> {
    private final Judging judging;
    private final Retries retries;
    private final List<Integer> fitted;

    private GreenhouseDialect(Judging judging) {
        this.judging = judging;
        retries = new Retries(judging, GreenhouseRules.ONE_RETRY, GreenhouseRules.ONE_RETRY, GreenhouseLines.BUS, 1);
        fitted = judging.settings().get(GreenhouseParameters.SLAVES);
    }

    static ExchangeTracker<Turn> tracker(Judging judging) {
        GreenhouseDialect dialect = new GreenhouseDialect(judging);
        ExchangeTracker<Turn> tracker = new ExchangeTracker<>(
                judging,
                dialect,
                ReplyRules.deadline(
                        GreenhouseLines.BUS,
                        GreenhouseRules.SLAVE_ANSWERS,
                        GreenhouseRules.ONLY_ADDRESSED_REPLIES,
                        judging.settings().get(GreenhouseParameters.REPLY_WITHIN)));
        tracker.countRetries(dialect);
        return tracker;
    }

    @Override
    public Expectation expects(Turn request) {
        if (request.kind() == Turn.Kind.ACTION) {
            return Expectation.silence(GreenhouseRules.ONLY_ADDRESSED_REPLIES, "only a reading gets a reply");
        }
        return fitted.contains(request.slave())
                ? new Expectation.Reply(request.slave())
                : Expectation.unlisted(GreenhouseRules.ONLY_ADDRESSED_REPLIES, "the parameter slaves");
    }

    @Override
    public String describe(Turn turn, Side sender) {
        return switch (turn.kind()) {
            case ROLL_CALL -> "the roll call of slave " + turn.slave();
            case CONFIRMATION -> Hex.of(turn.data());
            case READING, REPEAT -> "the reading of " + turn.sensor();
            case ACTION, VALUE ->
                GreenhouseCodec.text(GreenhouseCodec.address(turn.slave())) + " " + Hex.digits(turn.data());
        };
    }

    @Override
    public String device(long address) {
        return "slave " + address;
    }

    @Override
    public String latencyName(Turn request) {
        return request.kind() == Turn.Kind.ROLL_CALL ? "roll call latency" : "reading latency";
    }

    @Override
    public boolean isFromAddressee(Turn request, Turn reply) {
        return reply.slave() == request.slave();
    }

    @Override
    public void closed(Exchange<Turn> exchange, boolean isAnswered) {
        if (isAnswered) {
            judging.findings(GreenhouseRules.ONLY_ADDRESSED_REPLIES).pass();
        }
    }

    @Override
    public Retries retries() {
        return retries;
    }

    @Override
    public Attempt attempt(Exchange<Turn> exchange) {
        return switch (exchange.request().kind()) {
            case READING -> Attempt.FIRST;
            case REPEAT -> Attempt.REPEAT;
            default -> Attempt.OTHER;
        };
    }

    @Override
    public Answer answer(Turn request, Turn reply) {
        return isFromAddressee(request, reply) ? Answer.ACCEPTED : Answer.UNCLEAR;
    }
}
