package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.SoftI2c;
import dev.busbench.bench.internal.SoftI2c.Ending;
import dev.busbench.bench.internal.SoftI2cSlave;
import dev.busbench.bench.internal.SoftI2cSlave.Answer;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The two ends of a declared profile's I2C bus. */
final class I2cLinks {
    private I2cLinks() {}

    /** Writes each request, and reads its reply. */
    static final class Master extends ClockedLink {
        /** SCL and SDA, as two bits a step: a start, two bits of an address, and a stop. */
        private static final int[] CUT_BYTE = {0b11, 0b10, 0b00, 0b10, 0b00, 0b10, 0b00, 0b10, 0b11};

        private final Wiring wiring;
        private final I2cTransport.Bus bus;
        private final SoftI2c port;
        private final boolean cutsBytes;

        Master(Wiring wiring, I2cTransport.Bus bus, boolean cutsBytes) {
            this.wiring = wiring;
            this.bus = bus;
            this.cutsBytes = cutsBytes;
            port = new SoftI2c(wiring, bus.scl(), bus.sda(), bus.hertz());
        }

        @Override
        public void send(int[] frame, int replySize, Runnable done) {
            latency = bus.pause() + (replySize + 2L) * (Byte.SIZE + 1) * bus.period();
            Ending ending =
                    replySize > 0 && bus.reply() == I2cTransport.Reply.REPEATED_START ? Ending.HOLD : Ending.STOP;
            wiring.clock()
                    .after(
                            cutsBytes ? cutByte() : 0,
                            () -> port.write(bus.address(), frame, ending, taken -> {
                                if (taken && replySize > 0) {
                                    wiring.clock().after(bus.pause(), () -> read(replySize, bus.beforeReply(frame)));
                                }
                                done.run();
                            }));
        }

        @Override
        public int[] covered() {
            return bus.beforeWrite();
        }

        private void read(int size, int[] before) {
            port.read(
                    bus.address(), size, Ending.STOP, in -> deliver(bus.sizes().reply(in, before), before));
        }

        /** Returns how long it takes. */
        private long cutByte() {
            Pin scl = wiring.pin(bus.scl());
            Pin sda = wiring.pin(bus.sda());
            long delay = 0;
            for (int step : CUT_BYTE) {
                wiring.clock().after(delay, () -> {
                    scl.set((step & 0b10) != 0);
                    sda.set((step & 0b01) != 0);
                });
                delay += bus.period() / 2;
            }
            return delay;
        }
    }

    /** Hears requests. Read before its reply is ready, it stretches the clock, and in the end refuses. */
    static final class Slave extends ClockedLink implements SoftI2cSlave.Device {
        private static final long PATIENCE = Nanos.millis(500);

        private final List<Integer> request = new ArrayList<>();
        private final Deque<Integer> reply = new ArrayDeque<>();
        private final Clock clock;
        private final I2cTransport.Bus bus;
        private final boolean refusesBytes;
        private final SoftI2cSlave pins;
        private Runnable sent = () -> {};
        private int[] heard = {};
        private @Nullable Timer stretch;

        Slave(Wiring wiring, I2cTransport.Bus bus, boolean refusesBytes) {
            this.refusesBytes = refusesBytes;
            clock = wiring.clock();
            this.bus = bus;
            pins = new SoftI2cSlave(wiring, bus.scl(), bus.sda(), this);
        }

        @Override
        public void send(int[] frame, int replySize, Runnable done) {
            reply.clear();
            IntStream.of(frame).forEach(reply::add);
            sent = done;
            if (stretch != null) {
                stretch.cancel();
                pins.resume(true);
            }
        }

        @Override
        public Answer addressed(int address, boolean isRead) {
            if (address != bus.address()) {
                return Answer.NACK;
            }
            if (isRead && reply.isEmpty()) {
                stretch = clock.after(PATIENCE, () -> pins.resume(false));
                return Answer.STRETCH;
            }
            return Answer.ACK;
        }

        @Override
        public Answer written(int value) {
            if (refusesBytes) {
                return Answer.NACK;
            }
            request.add(value);
            return Answer.ACK;
        }

        @Override
        public int next() {
            return reply.isEmpty() ? ClockedBytes.IDLE : reply.remove();
        }

        @Override
        public void ended() {
            Runnable done = sent;
            sent = () -> {};
            reply.clear();
            done.run();
            int[] frame = request.stream().mapToInt(Integer::intValue).toArray();
            request.clear();
            heard = frame.length > 0 ? frame : heard;
            deliver(frame, bus.beforeWrite());
        }

        @Override
        public int[] covered() {
            return bus.beforeReply(heard);
        }
    }
}
