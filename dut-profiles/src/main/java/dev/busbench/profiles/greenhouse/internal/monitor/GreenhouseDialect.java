package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.exchange.Dialect;
import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.exchange.Expectation;
import dev.busbench.exchange.ReplyRules;
import dev.busbench.exchange.RetryScheme;
import dev.busbench.profiles.greenhouse.GreenhouseCodec;
import dev.busbench.profiles.greenhouse.GreenhouseLines;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Retries;
import dev.busbench.rule.Side;
import java.util.List;

/** The greenhouse bus for the exchange tracker: who owes a reply, and that a reading is repeated once. */
final class GreenhouseDialect implements Dialect<GreenhouseFrame>, RetryScheme<GreenhouseFrame> {
    private final Judging judging;
    private final Retries retries;
    private final List<Integer> fitted;

    private GreenhouseDialect(Judging judging) {
        this.judging = judging;
        retries = new Retries(judging, GreenhouseRules.ONE_RETRY, GreenhouseRules.ONE_RETRY, GreenhouseLines.BUS, 1);
        fitted = judging.settings().get(GreenhouseParameters.SLAVES);
    }

    static ExchangeTracker<GreenhouseFrame> tracker(Judging judging) {
        GreenhouseDialect dialect = new GreenhouseDialect(judging);
        ExchangeTracker<GreenhouseFrame> tracker = new ExchangeTracker<>(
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
    public Expectation expects(GreenhouseFrame request) {
        if (request.kind() == GreenhouseFrame.Kind.ACTION) {
            return Expectation.silence(GreenhouseRules.ONLY_ADDRESSED_REPLIES, "only a reading gets a reply");
        }
        return fitted.contains(request.slave())
                ? new Expectation.Reply(request.slave())
                : Expectation.unlisted(GreenhouseRules.ONLY_ADDRESSED_REPLIES, "the parameter slaves");
    }

    @Override
    public String describe(GreenhouseFrame frame, Side sender) {
        return switch (frame.kind()) {
            case ROLL_CALL -> "the roll call of slave " + frame.slave();
            case CONFIRMATION -> Hex.of(frame.data());
            case READING, REPEAT -> "the reading of " + frame.sensor();
            case ACTION, VALUE ->
                GreenhouseCodec.text(GreenhouseCodec.address(frame.slave())) + " " + Hex.digits(frame.data());
        };
    }

    @Override
    public String device(long address) {
        return "slave " + address;
    }

    @Override
    public String latencyName(GreenhouseFrame request) {
        return request.kind() == GreenhouseFrame.Kind.ROLL_CALL ? "roll call latency" : "reading latency";
    }

    @Override
    public boolean isFromAddressee(GreenhouseFrame request, GreenhouseFrame reply) {
        return reply.slave() == request.slave();
    }

    @Override
    public void closed(Exchange<GreenhouseFrame> exchange, boolean isAnswered) {
        if (isAnswered) {
            judging.findings(GreenhouseRules.ONLY_ADDRESSED_REPLIES).pass();
        }
    }

    @Override
    public Retries retries() {
        return retries;
    }

    @Override
    public Attempt attempt(Exchange<GreenhouseFrame> exchange) {
        return switch (exchange.request().kind()) {
            case READING -> Attempt.FIRST;
            case REPEAT -> Attempt.REPEAT;
            default -> Attempt.OTHER;
        };
    }

    @Override
    public Answer answer(GreenhouseFrame request, GreenhouseFrame reply) {
        return isFromAddressee(request, reply) ? Answer.ACCEPTED : Answer.UNCLEAR;
    }
}
