package dev.busbench.profiles.motor;

import dev.busbench.bench.Pin;
import dev.busbench.bench.Script;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.ReplyDelay;

/** The faults in which a board pulls a line that is not its to pull. They sit beside a healthy slave, on pins of their own. */
final class LineFaultInjector {
    private static final int EDGES_OF_QUIET = 150;

    private final Wiring wiring;
    private final Fault fault;
    private final MotorSlave slave;
    private final Pin clk;
    private final Pin din;
    private final Pin io1;
    private final Pin io2;
    private final long edge;
    private final long release;
    private boolean wasCalled;
    private Timer takeOver = Timer.NONE;

    private LineFaultInjector(Wiring wiring, Settings settings, Fault fault, MotorSlave slave) {
        this.wiring = wiring;
        this.fault = fault;
        this.slave = slave;
        clk = wiring.pin(MotorLines.CLK.name());
        din = wiring.pin(MotorLines.DIN.name());
        io1 = wiring.pin(MotorLines.IO1.name());
        io2 = wiring.pin(MotorLines.IO2.name());
        edge = settings.get(MotorBusParameters.EDGE);
        release = settings.get(MotorBusParameters.DIN_RELEASE);
    }

    static void attach(Wiring wiring, Settings settings, Fault fault, MotorSlave slave) {
        LineFaultInjector injector = new LineFaultInjector(wiring, settings, fault, slave);
        // Late enough for the slave to have read the same change.
        FramingReader.attach(
                wiring,
                settings,
                ReplyDelay.OF_DEVICE,
                state -> wiring.clock().after(injector.edge / 8, () -> injector.enter(state)));
    }

    private void enter(Framing state) {
        takeOver.cancel();
        switch (state) {
            case ADDRESS -> wasCalled = false;
            case ACK -> ackBegan();
            case COMMAND -> {
                if (wasCalled && fault.equals(MotorFaults.CHATTERS)) {
                    pullLow(din, 5 * edge, 4 * edge);
                }
            }
            case IDLE -> callEnded();
        }
    }

    private void ackBegan() {
        wasCalled = slave.isCalled();
        if (wasCalled && fault.equals(MotorFaults.HOLDS_CLOCK)) {
            pullLow(clk, 0, edge * 2);
        }
        if (wasCalled && fault.equals(MotorFaults.SLOW_RELEASE)) {
            pullLow(din, edge * 33 / 2, edge / 2 + 3 * release);
        }
    }

    private void callEnded() {
        if (wasCalled && fault.equals(MotorFaults.PULLS_DIN_IN_IDLE)) {
            pullLow(din, release + edge, edge);
        }
        if (wasCalled && fault.equals(MotorFaults.PULLS_FRAMING)) {
            pullLow(io1, edge, edge);
        }
        wasCalled = false;
        if (fault.equals(MotorFaults.SECOND_MASTER)) {
            takeOver = wiring.clock().after(EDGES_OF_QUIET * edge, () -> {
                pullLow(io1, 0, 34 * edge);
                pullLow(io2, 0, 17 * edge);
            });
        }
    }

    private void pullLow(Pin pin, long after, long length) {
        new Script(wiring.clock())
                .pause(after)
                .then(() -> pin.set(false))
                .pause(length)
                .play(pin::release);
    }
}
