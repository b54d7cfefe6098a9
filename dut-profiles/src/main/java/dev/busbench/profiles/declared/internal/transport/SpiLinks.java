package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.SpiPort;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.SoftSpiSlave;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The two ends of a declared profile's SPI bus. */
final class SpiLinks {
    private SpiLinks() {}

    /** Sends each request, and fetches its reply. */
    static final class Master extends ClockedLink {
        private final Clock clock;
        private final SpiTransport.Bus bus;
        private final SpiPort port;

        Master(Wiring wiring, SpiTransport.Bus bus, boolean losesClocks) {
            this.bus = bus;
            clock = wiring.clock();
            port = wiring.spi(bus.setup());
            if (losesClocks) {
                Pin sclk = wiring.pin(bus.setup().sclk());
                wiring.pin(bus.setup().select()).onChange((time, high) -> {
                    if (!high) {
                        clock.after(bus.period() * 9 / 4, () -> sclk.set(false));
                        clock.after(bus.period() * 17 / 4, sclk::release);
                    }
                });
            }
        }

        @Override
        public void send(int[] frame, int replySize, Runnable done) {
            int[] dummies = IntStream.generate(bus::dummy).limit(replySize).toArray();
            if (bus.reply() == SpiTransport.Reply.SAME_SELECT || replySize == 0) {
                transfer(
                        IntStream.concat(IntStream.of(frame), IntStream.of(dummies))
                                .toArray(),
                        in -> {
                            done.run();
                            hear(Arrays.copyOfRange(in, frame.length, in.length));
                        });
            } else {
                latency = bus.pause() + (replySize + 1L) * Byte.SIZE * bus.period();
                transfer(frame, in -> {
                    clock.after(bus.pause(), () -> transfer(dummies, this::hear));
                    done.run();
                });
            }
        }

        /** The pause lets a recording that starts with the bench show the select's edge. */
        private void transfer(int[] bytes, Consumer<int[]> done) {
            clock.after(bus.period(), () -> port.transfer(bytes, 0, done));
        }

        private void hear(int[] clocked) {
            deliver(bus.sizes().reply(clocked));
        }
    }

    /** Hears requests, and keeps a reply until the master clocks it out. */
    static final class Slave extends ClockedLink {
        private final List<Integer> heard = new ArrayList<>();
        private final Deque<Integer> reply = new ArrayDeque<>();
        private final SpiTransport.Bus bus;
        private final SoftSpiSlave pins;
        private Runnable sent = () -> {};
        private boolean answering;
        private boolean selected;

        Slave(Wiring wiring, SpiTransport.Bus bus) {
            this.bus = bus;
            pins = new SoftSpiSlave(wiring, bus.setup(), this::shifted);
            pins.load(ClockedBytes.IDLE);
            wiring.pin(bus.setup().select()).onChange((time, high) -> {
                selected = !high;
                if (high) {
                    deselected();
                }
            });
        }

        @Override
        public void send(int[] frame, int replySize, Runnable done) {
            if (!selected && bus.reply() == SpiTransport.Reply.SAME_SELECT) {
                // Too late: the master has stopped clocking.
                return;
            }
            reply.clear();
            IntStream.of(frame).forEach(reply::add);
            sent = done;
            answering = true;
            loadNext();
        }

        private void shifted(int value) {
            loadNext();
            if (bus.reply() == SpiTransport.Reply.NEXT_SELECT) {
                heard.add(value);
            } else if (!answering) {
                listeners.forEach(listener -> listener.received(value, true));
            }
        }

        private void loadNext() {
            pins.load(reply.isEmpty() ? ClockedBytes.IDLE : reply.remove());
        }

        private void deselected() {
            reply.clear();
            loadNext();
            if (answering) {
                answering = false;
                sent.run();
            }
            int[] request = heard.stream().mapToInt(Integer::intValue).toArray();
            heard.clear();
            if (bus.isDummy(request, 0)) {
                listeners.forEach(Listener::boundary);
            } else {
                deliver(request);
            }
        }
    }
}
