package dev.busbench.profiles.motor;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Script;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.trace.Nanos;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The master model. It is the emulated master under test, and the harness's own master when slaves are tested. */
final class MotorMaster {
    /** The time set aside for a framing change. A skew within it moves no clock edge, and stored baselines include it. */
    private static final long FRAMING_CHANGE = Nanos.micros(2);

    private final Clock clock;
    private final RandomGenerator random;
    private final MotorCodec codec;
    private final @Nullable Fault fault;
    private final Pin clk;
    private final Pin dout;
    private final Pin din;
    private final Pin io1;
    private final Pin io2;
    private final Pin enable;
    private final long edge;
    private final long jitter;
    private final long skew;
    private final LongUnaryOperator dataDelay;
    private final long alarmWithin;
    private int received;

    /** {@code dataDelay} gives, for the time that the clock rests before a pulse, how far into it DOUT changes. */
    private MotorMaster(
            Wiring wiring,
            Settings settings,
            double jitterPercent,
            LongUnaryOperator dataDelay,
            @Nullable Fault fault) {
        this.dataDelay = dataDelay;
        this.clock = wiring.clock();
        this.random = wiring.random();
        this.codec = new MotorCodec(settings);
        this.fault = fault;
        clk = MotorLines.clock(wiring, settings);
        dout = wiring.pin(MotorLines.DOUT.name());
        din = wiring.pin(MotorLines.DIN.name());
        io1 = wiring.pin(MotorLines.IO1.name());
        io2 = wiring.pin(MotorLines.IO2.name());
        enable = MotorLines.enable(wiring, settings);
        edge = settings.get(MotorBusParameters.EDGE) / (MotorFaults.FAST_CLOCK.equals(fault) ? 2 : 1);
        jitter = (long) (edge * Math.min(jitterPercent, 90) / 100);
        skew = settings.get(MotorBusParameters.FRAMING_SKEW);
        alarmWithin = settings.get(MotorBusParameters.ALARM_WITHIN);
        clk.set(false);
        dout.set(false);
        io1.set(true);
        io2.set(true);
        enable.set(true);
    }

    /** The emulated master under test, which is as imperfect as firmware. */
    static MotorMaster ofDevice(Wiring wiring, Settings settings, @Nullable Fault fault) {
        return new MotorMaster(wiring, settings, settings.get(MotorBusParameters.JITTER), rest -> rest / 4, fault);
    }

    /** The harness's own master. DOUT changes as a pulse ends, unless that edge samples it and it must be held. */
    static MotorMaster ofHarness(Wiring wiring, Settings settings) {
        long hold = new MotorCodec(settings).samplesOn(true) ? 0 : settings.get(MotorBusParameters.EDGE) / 4;
        long delay = settings.get(MotorBusParameters.DATA_DELAY);
        return new MotorMaster(wiring, settings, 0, rest -> hold + Math.min(delay, rest - hold), null);
    }

    /** One whole transaction. {@code done} hears whether the command went out; if not, the alarm is raised. */
    void command(MotorCommand command, Consumer<Boolean> done) {
        call(command.address()).play(() -> {
            boolean acked = isAckOf(command.address()) && !MotorFaults.FALSE_ALARM.equals(fault);
            if (acked || MotorFaults.NO_ALARM.equals(fault)) {
                transfer().frame(Framing.COMMAND).send(bytesOf(command)).end().play(() -> done.accept(true));
            } else {
                long reaction =
                        MotorFaults.LATE_ALARM.equals(fault) ? alarmWithin * 2 : Math.min(edge / 2, alarmWithin / 2);
                clock.after(reaction, () -> {
                    enable.set(false);
                    transfer().end().play(() -> done.accept(false));
                });
            }
        });
    }

    /** The start of a transaction: the address, and the clocks for the ACK. */
    Transfer call(int address) {
        return transfer()
                .frame(Framing.ADDRESS)
                .send(address)
                .frame(Framing.ACK)
                .send(MotorCodec.ALL_ONES);
    }

    Transfer transfer() {
        return new Transfer();
    }

    /** Whether the last byte read from DIN was this slave's ACK. */
    boolean isAckOf(int address) {
        return codec.wire(received) == codec.ackOf(address);
    }

    void enableMotors(boolean enabled) {
        enable.set(enabled);
    }

    int[] bytesOf(MotorCommand command) {
        int[] bytes = MotorFaults.BAD_SPEED.equals(fault)
                ? codec.withCrc(command.address(), 0xD7, command.direction().code, command.time().code)
                : codec.encode(command);
        bytes[bytes.length - 1] ^= MotorFaults.BAD_CRC.equals(fault) ? 1 : 0;
        return MotorFaults.DROPS_BYTE.equals(fault) ? Arrays.copyOf(bytes, bytes.length - 1) : bytes;
    }

    /** Framing changes and bits, to be played in one go. */
    final class Transfer {
        private final Script script = new Script(clock);

        Transfer frame(Framing framing) {
            Runnable first = () -> io1.set(framing.io1);
            Runnable second = () -> io2.set(framing.io2);
            // GPIOs are written one by one even with no skew. IO2 then falls first, lest 01 pass through 11 and end the
            // call.
            boolean swapped = skew == 0 && framing == Framing.COMMAND;
            script.pause(edge / 2)
                    .then(swapped ? second : first)
                    .pause(skew)
                    .then(swapped ? first : second)
                    .pause(Math.max(0, FRAMING_CHANGE - skew) + edge / 2);
            return this;
        }

        Transfer send(int... bytes) {
            for (int value : bytes) {
                sendBits(value, Byte.SIZE);
            }
            return this;
        }

        /** The first {@code count} bits of a byte. */
        Transfer sendBits(int value, int count) {
            int bits = codec.wire(value);
            for (int bit = 0; bit < count; bit++) {
                boolean high = (bits << bit & 0x80) != 0;
                long low = halfPeriod();
                long change = dataDelay.applyAsLong(low);
                script.pause(change).then(() -> dout.set(high));
                script.pause(low - change).then(() -> clockEdge(true));
                script.pause(halfPeriod()).then(() -> clockEdge(false));
            }
            return this;
        }

        Transfer stall(long nanos) {
            script.pause(nanos);
            return this;
        }

        Transfer end() {
            frame(Framing.IDLE);
            return MotorFaults.CLOCK_IN_IDLE.equals(fault) ? sendBits(0, 1) : this;
        }

        void play(Runnable done) {
            script.play(done);
        }

        private void clockEdge(boolean leading) {
            if (codec.samplesOn(leading)) {
                received = received << 1 | (din.isHigh() ? 1 : 0);
            }
            clk.set(leading);
        }

        private long halfPeriod() {
            return jitter == 0 ? edge : edge + random.nextLong(-jitter, jitter + 1);
        }
    }
}
