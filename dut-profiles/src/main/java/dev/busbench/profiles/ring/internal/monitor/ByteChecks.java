package dev.busbench.profiles.ring.internal.monitor;

import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.decode.internal.spi.SpiWord;
import dev.busbench.exchange.Dialect;
import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.exchange.Expectation;
import dev.busbench.exchange.ReplyRules;
import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.ring.RegisterFile;
import dev.busbench.profiles.ring.RingCodec;
import dev.busbench.profiles.ring.RingLines;
import dev.busbench.profiles.ring.RingNote;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingRules;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Nanos;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges each byte: its clock, the gap before it, its command and its reply. */
final class ByteChecks implements Dialect<RingByte> {
    private static final int PERIODS = Byte.SIZE - 1;

    private final Judging judging;
    private final BitChecks checks;
    private final TaskChecks tasks;
    private final RegisterFile known;
    private final ShiftOrder order;
    private final Tally periods;
    private final Tally gaps;
    private final ExchangeTracker<RingByte> tracker;
    /** Until MISO has carried both a 0 and a 1, it may be a line that no slave drives. */
    private int ones;

    private int zeros;
    private @Nullable RingByte previous;
    private int due = RegisterFile.UNKNOWN;

    ByteChecks(Judging judging, BitChecks checks) {
        this.judging = judging;
        this.checks = checks;
        Settings settings = judging.settings();
        tasks = new TaskChecks(judging, checks);
        order = settings.get(RingParameters.BIT_ORDER);
        known = new RegisterFile(settings);
        known.forget();
        tracker = new ExchangeTracker<>(
                judging,
                this,
                ReplyRules.slot(RingLines.MISO.name(), RingRules.REPLY_MATCHES, RingRules.REPLY_MATCHES));
        double period = RingParameters.period(settings);
        double error = settings.get(RingParameters.TOLERANCE) / 100;
        String sclk = RingLines.SCLK.name();
        Limits allowed = new Limits(period / (1 + error), period / Math.max(0, 1 - error), Unit.NANOSECONDS);
        periods = judging.timing("SCLK period", allowed, (double) judging.resolution(sclk) / PERIODS);
        gaps = judging.timing("byte gap", Limits.atLeast(Quantity.nanos(settings.get(RingParameters.BYTE_GAP))), sclk);
    }

    void note(RingNote note) {
        if (note instanceof RingNote.Holds holds) {
            known.set(holds.register(), holds.value());
        } else {
            tasks.stop();
        }
    }

    /** The master broke the framing, so nobody can say what the slave made of it. */
    void lost() {
        distrustSlave();
        previous = null;
        tasks.lost();
    }

    void word(SpiWord word) {
        RingByte exchange = new RingByte(
                word.firstEdge(),
                word.lastEdge(),
                order.toWire((int) word.mosi(), Byte.SIZE),
                order.toWire((int) word.miso(), Byte.SIZE));
        int command = exchange.command();
        ones |= exchange.reply();
        zeros |= ~exchange.reply() & 0xFF;
        judging.transaction(() -> "command " + Hex.of(command));
        double period = (double) word.span() / PERIODS;
        checks.report(
                RingRules.CLOCK_RATE,
                periods.add(exchange.start(), period),
                exchange.start(),
                RingLines.SCLK,
                () -> "SCLK's period was " + Nanos.format(period) + "; due: " + periods.limits());
        if (previous != null) {
            checkGap(previous, exchange);
            pair(previous, exchange);
        }
        Optional<String> flaw = RingCodec.flaw(command);
        checks.check(
                RingRules.VALID_COMMAND,
                flaw.isEmpty(),
                exchange.start(),
                RingLines.MOSI,
                () -> "the master sent " + RingCodec.describe(command) + ", but " + flaw.orElseThrow());
        if (judging.wantsAnnotations()) {
            judging.annotate(new Annotation(
                    "commands", exchange.start(), exchange.end(), RingCodec.describe(command), flaw.isPresent()));
        }
        if (flaw.isEmpty()) {
            tasks.add(exchange);
        } else {
            tasks.lost();
        }
        if (known.storesBlindly(command)) {
            known.forget();
        }
        due = known.run(command);
        previous = exchange;
    }

    private void checkGap(RingByte before, RingByte exchange) {
        long gap = exchange.start() - before.end();
        Verdict verdict = gaps.add(exchange.start(), gap);
        checks.report(
                RingRules.BYTE_GAP,
                verdict,
                exchange.start(),
                RingLines.SCLK,
                () -> "the gap after " + RingCodec.describe(before.command()) + " was " + Nanos.format(gap) + "; due: "
                        + gaps.limits());
        if (verdict == Verdict.FAIL) {
            // A slave that was hurried is not to blame for what it missed.
            distrustSlave();
        }
    }

    /** Of an input that an onlooker does not know, it can only tell whether any slave is there to give it. */
    private void pair(RingByte asked, RingByte next) {
        if (due == RegisterFile.UNKNOWN && RingCodec.kind(asked.command()) != RingCodec.Kind.GM) {
            return;
        }
        if (due != RegisterFile.UNKNOWN || (ones != 0 && zeros != 0)) {
            tracker.addClocked(asked, next, next.end());
        } else {
            CoverageLog.of(judging).owed(RingRules.REPLY_MATCHES, next.start(), false);
            checkReply(asked, next);
        }
    }

    @Override
    public Expectation expects(RingByte request) {
        return new Expectation.Reply(0);
    }

    @Override
    public String describe(RingByte frame, Side sender) {
        return sender == Side.MASTER ? RingCodec.describe(frame.command()) : Hex.of(frame.reply());
    }

    @Override
    public String device(long address) {
        return "the slave";
    }

    @Override
    public void closed(Exchange<RingByte> exchange, boolean isAnswered) {
        checkReply(exchange.request(), exchange.last());
    }

    private void checkReply(RingByte asked, RingByte exchange) {
        int expected = due;
        boolean judged = expected != RegisterFile.UNKNOWN;
        boolean wrong = judged && exchange.reply() != expected;
        if (judged) {
            checks.check(
                    RingRules.REPLY_MATCHES,
                    !wrong,
                    exchange.start(),
                    RingLines.MISO,
                    () -> "the reply to " + RingCodec.describe(asked.command()) + " was " + Hex.of(exchange.reply())
                            + "; " + Hex.of(expected) + " was due");
        }
        if (judging.wantsAnnotations()) {
            judging.annotate(
                    new Annotation("replies", exchange.start(), exchange.end(), Hex.digits(exchange.reply()), wrong));
        }
    }

    private void distrustSlave() {
        known.forget();
        due = RegisterFile.UNKNOWN;
    }
}
