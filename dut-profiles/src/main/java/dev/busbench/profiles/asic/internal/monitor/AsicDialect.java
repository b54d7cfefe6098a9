package dev.busbench.profiles.asic.internal.monitor;

import dev.busbench.exchange.Dialect;
import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.Expectation;
import dev.busbench.exchange.ReplyRules;
import dev.busbench.profiles.asic.AsicAnswer;
import dev.busbench.profiles.asic.AsicFrame;
import dev.busbench.profiles.asic.AsicLines;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.profiles.asic.Request;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;

/** The ASIC bus for the exchange tracker: who must answer a frame. */
final class AsicDialect implements Dialect<AsicFrame> {
    private final Judging judging;
    private final int fitted;

    AsicDialect(Judging judging) {
        this.judging = judging;
        fitted = judging.settings().get(AsicParameters.PERIPHERALS);
    }

    ReplyRules rules() {
        return ReplyRules.deadline(
                AsicLines.BUS,
                AsicRules.PERIPHERAL_ANSWERS,
                AsicRules.ANSWER_ONLY_WHEN_ASKED,
                judging.settings().get(AsicParameters.REPLY_WITHIN));
    }

    @Override
    public Expectation expects(AsicFrame frame) {
        if (!(frame.message() instanceof Request request)) {
            return frame.hasBadCrc()
                    ? Expectation.silence(AsicRules.ANSWER_ONLY_WHEN_ASKED, "that takes no answer")
                    : Expectation.ANYTHING;
        }
        if (request.kind() == Request.Kind.SWITCH_OFF) {
            return Expectation.silence(AsicRules.ANSWER_ONLY_WHEN_ASKED, "that takes no answer");
        }
        return request.address() >= 1 && request.address() <= fitted
                ? new Expectation.Reply(request.address())
                : Expectation.unlisted(AsicRules.ANSWER_ONLY_WHEN_ASKED, "the parameter peripherals");
    }

    @Override
    public String describe(AsicFrame frame, Side sender) {
        return frame.toString();
    }

    @Override
    public boolean isChecked(AsicFrame frame) {
        return frame.message() != null;
    }

    @Override
    public String device(long address) {
        return "peripheral " + address;
    }

    @Override
    public boolean isFromAddressee(AsicFrame frame, AsicFrame reply) {
        return !(frame.message() instanceof Request request && reply.message() instanceof AsicAnswer answer)
                || answer.address() == request.address();
    }

    @Override
    public void closed(Exchange<AsicFrame> exchange, boolean isAnswered) {
        AsicFrame reply = exchange.reply();
        if (isAnswered) {
            judging.findings(AsicRules.ANSWER_ONLY_WHEN_ASKED).pass();
        } else if (reply != null && expects(exchange.request()) instanceof Expectation.Reply owed) {
            judging.findings(AsicRules.PERIPHERAL_ANSWERS)
                    .fail(
                            reply.start(),
                            AsicLines.BUS,
                            () -> "the answer was '" + reply + "'; " + device(owed.address()) + " was called");
        }
    }
}
