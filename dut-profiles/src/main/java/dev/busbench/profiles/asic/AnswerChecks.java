package dev.busbench.profiles.asic;

import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.ReplyWindow;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Who answers, and when. */
final class AnswerChecks implements BusListener {
    private final Findings answers;
    private final Findings onlyWhenAsked;
    private final ReplyWindow window;
    private final int fitted;
    private long blindUntil;
    private Supplier<String> whyUnasked = () -> "with no request before it";
    private @Nullable Frame open;
    private int called;

    AnswerChecks(Judging judging) {
        answers = judging.findings(AsicRules.PERIPHERAL_ANSWERS);
        onlyWhenAsked = judging.findings(AsicRules.ANSWER_ONLY_WHEN_ASKED);
        window = new ReplyWindow(
                judging,
                AsicRules.PERIPHERAL_ANSWERS,
                AsicLines.BUS,
                "reply latency",
                judging.settings().get(AsicParameters.REPLY_WITHIN));
        fitted = judging.settings().get(AsicParameters.PERIPHERALS);
    }

    /** Whether an answer may start at this time. */
    boolean awaits(long time) {
        return open != null && isOwed() && !window.hasClosed(open.end(), time);
    }

    /** The master spoke again at this time, or the capture ended. Not before then is an answer missing and not just late. */
    void close(long time) {
        Frame request = open;
        int address = called;
        if (request != null && isOwed()) {
            window.unanswered(request.end(), time, () -> "peripheral " + address);
        } else if (request != null && window.hasClosed(request.end(), time)) {
            onlyWhenAsked.pass();
        }
        open = null;
    }

    @Override
    public void blindUntil(long time) {
        blindUntil = time;
    }

    @Override
    public void request(Frame frame, Request request) {
        open(frame, request.address());
        whyUnasked = () -> "after '" + request + "', which "
                + (request.kind() == Request.Kind.SWITCH_OFF
                        ? "takes no answer"
                        : "calls no fitted peripheral (see the parameter peripherals)");
    }

    void requestWithBadCrc(Frame frame) {
        open(frame, 0);
        whyUnasked = () -> "after a request with a bad CRC, which takes no answer";
    }

    private void open(Frame frame, int address) {
        open = frame;
        called = address;
        blindUntil = Long.MIN_VALUE;
    }

    @Override
    public void answer(Frame frame) {
        Frame request = open;
        int address = called;
        open = null;
        if (request != null && isOwed()) {
            if (frame.message() instanceof Answer answer && answer.address() != address) {
                answers.fail(
                        frame.start(),
                        AsicLines.BUS,
                        () -> "the answer had address " + answer.address() + "; peripheral " + address + " was called");
                onlyWhenAsked.fail(
                        frame.start(),
                        AsicLines.BUS,
                        () -> "'" + frame + "' came after a request to peripheral " + address);
            } else {
                window.answered(request.end(), frame.start(), () -> "peripheral " + address);
                onlyWhenAsked.pass();
            }
        } else if (window.hasClosed(blindUntil, frame.start())) {
            Supplier<String> why = whyUnasked;
            onlyWhenAsked.fail(frame.start(), AsicLines.BUS, () -> "'" + frame + "' came " + why.get());
        }
        blindUntil = Long.MIN_VALUE;
        whyUnasked = () -> "after another answer, with no request between";
    }

    private boolean isOwed() {
        return called >= 1 && called <= fitted;
    }
}
