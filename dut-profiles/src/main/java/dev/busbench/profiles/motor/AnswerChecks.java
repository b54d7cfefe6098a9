package dev.busbench.profiles.motor;

import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who answers a call: rules 7 to 9. */
final class AnswerChecks implements CallListener {
    private final Findings ackWhenCalled;
    private final Findings allSlavesListen;
    private final Findings silentUnlessCalled;
    private final boolean live;
    private final BitSet fitted = new BitSet();
    private final BitSet hasAnswered = new BitSet();
    private @Nullable Call previous;

    AnswerChecks(Judging judging) {
        ackWhenCalled = judging.findings(MotorBusRules.ACK_WHEN_CALLED);
        allSlavesListen = judging.findings(MotorBusRules.ALL_SLAVES_LISTEN);
        silentUnlessCalled = judging.findings(MotorBusRules.SILENT_UNLESS_CALLED);
        live = judging.isLive();
        judging.settings().get(MotorBusParameters.SLAVES).forEach(fitted::set);
    }

    @Override
    public void call(Call call) {
        Phase ack = call.ackPhase();
        if (ack != null && fitted.get(call.address())) {
            ackWhenCalled(call, ack.clocking().byteStart(0));
            notOverlaid(call, ack.clocking().byteStart(0));
            listens(call, ack.clocking().byteStart(0));
        } else if (ack != null) {
            nobodyAnswers(call, ack);
        }
        previous = call;
    }

    private void ackWhenCalled(Call call, long at) {
        ackWhenCalled.check(
                call.isAcked(),
                at,
                "DIN",
                () -> "slave " + Hex.of(call.address()) + " is fitted, but gave " + call.badAck());
    }

    /** DIN is a wired AND, so a second sender shows as a zero where the ACK has a one. */
    private void notOverlaid(Call call, long at) {
        boolean extraZeros = (call.codec().ackOf(call.address()) & ~call.ack()) != 0;
        silentUnlessCalled.check(
                !extraZeros,
                at,
                "DIN",
                () -> "DIN carried " + call.badAck() + "; its extra zeros are what a second slave's answer would add");
    }

    private void nobodyAnswers(Call call, Phase ack) {
        List<Phase.DinLow> lows = ack.marks(Phase.DinLow.class);
        silentUnlessCalled.check(
                lows.isEmpty(),
                lows.isEmpty() ? ack.start() : lows.get(0).from(),
                "DIN",
                () -> "DIN went low, but no slave " + Hex.of(call.address()) + " is fitted (see the parameter slaves)");
    }

    /** Only on a live bench is it known that a slave which answered before is still plugged in. */
    private void listens(Call call, long at) {
        Call before = previous;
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
