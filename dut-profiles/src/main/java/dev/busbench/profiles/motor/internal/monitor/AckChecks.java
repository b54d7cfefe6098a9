package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.exchange.BusFrame;
import dev.busbench.exchange.Dialect;
import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.exchange.Expectation;
import dev.busbench.exchange.ReplyRules;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.MotorCodec;
import dev.busbench.profiles.motor.MotorNote;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who answers a call: rules 7 to 9. */
final class AckChecks implements CallListener, Dialect<AckChecks.Slot> {
    private final Findings ackWhenCalled;
    private final Findings allSlavesListen;
    private final Findings silentUnlessCalled;
    private final boolean live;
    private final BitSet fitted = new BitSet();
    private final BitSet hasAnswered = new BitSet();
    private final ExchangeTracker<Slot> tracker;
    private @Nullable SlaveCall previous;

    /** A call's address, or what DIN carried after it. */
    record Slot(SlaveCall call, long start, long end) implements BusFrame {}

    AckChecks(Judging judging) {
        ackWhenCalled = judging.findings(MotorBusRules.ACK_WHEN_CALLED);
        allSlavesListen = judging.findings(MotorBusRules.ALL_SLAVES_LISTEN);
        silentUnlessCalled = judging.findings(MotorBusRules.SILENT_UNLESS_CALLED);
        live = judging.isLive();
        judging.settings().get(MotorBusParameters.SLAVES).forEach(fitted::set);
        tracker = new ExchangeTracker<>(
                judging,
                this,
                ReplyRules.slot("DIN", MotorBusRules.ACK_WHEN_CALLED, MotorBusRules.SILENT_UNLESS_CALLED));
    }

    @Override
    public void call(SlaveCall call) {
        FramingPhase ack = call.ackPhase();
        if (ack != null) {
            long at = ack.clocking().byteStart(0);
            tracker.addClocked(new Slot(call, call.start(), at), reply(call, ack), call.end());
            if (fitted.get(call.address())) {
                notOverlaid(call, at);
                listens(call, at);
            }
        }
        previous = call;
    }

    @Override
    public Expectation expects(Slot request) {
        int address = request.call().address();
        return fitted.get(address)
                ? new Expectation.Reply(address)
                : Expectation.unlisted(MotorBusRules.SILENT_UNLESS_CALLED, "the parameter slaves");
    }

    @Override
    public String describe(Slot slot, Side sender) {
        return sender == Side.MASTER ? "call " + Hex.of(slot.call().address()) : "DIN low";
    }

    @Override
    public String device(long address) {
        return "slave " + Hex.of((int) address);
    }

    @Override
    public String replyName() {
        return "ACK";
    }

    @Override
    public void closed(Exchange<Slot> exchange, boolean isAnswered) {
        SlaveCall call = exchange.request().call();
        if (isAnswered) {
            ackWhenCalled.check(
                    call.isAcked(),
                    exchange.request().end(),
                    "DIN",
                    () -> device(call.address()) + " is fitted, but gave " + call.badAck());
        }
    }

    /** An ACK counts where the master samples it; where none is due, any low level is one too many. */
    private @Nullable Slot reply(SlaveCall call, FramingPhase ack) {
        if (fitted.get(call.address())) {
            return call.ack() == MotorCodec.ALL_ONES
                    ? null
                    : new Slot(call, ack.clocking().byteStart(0), ack.end());
        }
        List<MotorNote.DinLow> lows = ack.marks(MotorNote.DinLow.class);
        return lows.isEmpty() ? null : new Slot(call, lows.get(0).from(), ack.end());
    }

    /** DIN is a wired AND, so a second sender shows as a zero where the ACK has a one. */
    private void notOverlaid(SlaveCall call, long at) {
        boolean extraZeros = (call.codec().ackOf(call.address()) & ~call.ack()) != 0;
        silentUnlessCalled.check(
                !extraZeros,
                at,
                "DIN",
                () -> "DIN carried " + call.badAck() + "; its extra zeros are what a second slave's answer would add");
    }

    /** Only on a live bench is it known that a slave which answered before is still plugged in. */
    private void listens(SlaveCall call, long at) {
        SlaveCall before = previous;
        int address = call.address();
        boolean tested = live && before != null && (before.address() != address || before.commandBytes().length == 0);
        if (before != null && tested && (call.isAcked() || hasAnswered.get(address))) {
            allSlavesListen.check(
                    call.isAcked(),
                    at,
                    "DIN",
                    () -> "slave " + Hex.of(address) + " answered earlier, but gave " + call.badAck() + " right after '"
                            + before + "'");
        }
        hasAnswered.set(address, call.isAcked() || hasAnswered.get(address));
    }
}
