package dev.busbench.profiles.greenhouse;

import dev.busbench.decode.internal.uart.UartCharacter;
import dev.busbench.rule.Judging;
import dev.busbench.rule.ReplyWindow;
import dev.busbench.rule.Retries;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One reading at a time, from its request through the repeat to its reply. */
final class ReadingChecks {
    private final Judging judging;
    private final RelayChecks relay;
    private final ReplyWindow window;
    private final Retries retries;
    private final Tally duration;
    private final List<Integer> fitted;
    private @Nullable Sensor sensor;
    private long start;
    private long askedUntil;

    ReadingChecks(Judging judging, RelayChecks relay) {
        this.judging = judging;
        this.relay = relay;
        window = new ReplyWindow(
                judging,
                GreenhouseRules.SLAVE_ANSWERS,
                GreenhouseLines.BUS,
                "reading latency",
                judging.settings().get(GreenhouseParameters.REPLY_WITHIN));
        retries = new Retries(judging, GreenhouseRules.ONE_RETRY, GreenhouseRules.ONE_RETRY, GreenhouseLines.BUS, 1);
        duration = judging.timing("reading transaction time", Limits.none(Unit.NANOSECONDS), GreenhouseLines.BUS);
        fitted = judging.settings().get(GreenhouseParameters.SLAVES);
    }

    /** The sensor whose value is awaited. */
    @Nullable
    Sensor awaited() {
        return sensor;
    }

    boolean hasClosed(long time) {
        return window.hasClosed(askedUntil, time);
    }

    boolean wasRepeated() {
        return retries.hasFailed();
    }

    void requested(Sensor asked, AddressedByte request) {
        sensor = asked;
        start = request.start();
        askedUntil = request.end();
        retries.first(start, () -> "the reading of " + asked, true);
    }

    void repeated(UartCharacter code) {
        silence(code.start());
        retries.repeated(code.start());
        askedUntil = code.end();
    }

    void answered(AddressedByte reply) {
        Sensor asked = Objects.requireNonNull(sensor);
        boolean isFitted = fitted.contains(asked.slave());
        judging.findings(GreenhouseRules.ONLY_ADDRESSED_REPLIES)
                .check(
                        isFitted,
                        reply.start(),
                        GreenhouseLines.BUS,
                        () -> "slave " + asked.slave() + " answered, but it is not among the fitted slaves");
        boolean late =
                isFitted && window.answered(askedUntil, reply.start(), () -> "slave " + asked.slave()) == Verdict.FAIL;
        duration.add(start, reply.end() - start);
        retries.succeeded();
        relay.read(asked, reply);
        finish(reply.end(), () -> asked + " = " + reply.data(), late);
    }

    /** The master went on to other work. */
    void movedOn(long time) {
        if (sensor != null) {
            end(time);
            retries.movedOn(time);
        }
    }

    void end(long time) {
        Sensor asked = sensor;
        if (asked != null) {
            silence(time);
            finish(
                    Math.max(askedUntil, Math.min(time, window.closes(askedUntil))),
                    () -> asked + ": no reply",
                    hasClosed(time));
        }
    }

    void forget() {
        sensor = null;
        retries.forget();
    }

    private void silence(long until) {
        int slave = Objects.requireNonNull(sensor).slave();
        if (fitted.contains(slave)) {
            window.unanswered(askedUntil, until, () -> "slave " + slave);
        }
        retries.timedOut(window.closes(askedUntil));
    }

    private void finish(long end, Supplier<String> text, boolean isError) {
        sensor = null;
        if (judging.wantsAnnotations()) {
            judging.annotate(new Annotation(Annotation.TRANSACTIONS, start, end, text.get(), isError));
        }
    }
}
