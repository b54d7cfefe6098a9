package dev.busbench.bench;

import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** An SPI master on pins, bit by bit. */
@API(status = API.Status.INTERNAL)
public final class SoftSpi implements SpiPort {
    private final Clock clock;
    private final SpiFormat format;
    private final Pin sclk;
    private final Pin mosi;
    private final Pin miso;
    private final Pin select;
    private final Deque<Transfer> queue = new ArrayDeque<>();
    private double hertz;
    private long lastEdge;

    public SoftSpi(Wiring wiring, SpiSetup setup) {
        clock = wiring.clock();
        format = SpiFormat.ofMode(setup.mode());
        hertz = setup.hertz();
        sclk = wiring.pin(setup.sclk());
        mosi = wiring.pin(setup.mosi());
        miso = wiring.pin(setup.miso());
        select = wiring.pin(setup.select());
        select.set(true);
        sclk.set(format.cpol());
        mosi.set(false);
        lastEdge = clock.now();
    }

    @Override
    public void setRate(double rate) {
        hertz = rate;
    }

    @Override
    public void transfer(int[] bytes, long gap, Consumer<int[]> done) {
        queue.add(new Transfer(bytes.clone(), gap, done));
        if (queue.size() == 1) {
            queue.element().start();
        }
    }

    private final class Transfer {
        private static final int EDGES_PER_BYTE = 2 * Byte.SIZE;

        private final long half = Math.max(1, Math.round(Nanos.seconds(1) / hertz / 2));
        private final Runnable nextEdge = this::edge;
        private final int[] out;
        private final int[] in;
        private final long gap;
        private final Consumer<int[]> done;
        private int edges;

        Transfer(int[] out, long gap, Consumer<int[]> done) {
            this.out = out;
            this.in = new int[out.length];
            this.gap = gap;
            this.done = done;
        }

        void start() {
            clock.at(Math.max(clock.now(), lastEdge + gap - half), () -> {
                select.set(false);
                proceed(half);
            });
        }

        private void proceed(long pause) {
            if (edges == out.length * EDGES_PER_BYTE) {
                clock.after(half, () -> {
                    select.set(true);
                    clock.after(half, this::finish);
                });
                return;
            }
            if (!format.cpha() && edges % 2 == 0) {
                putBit();
            }
            clock.after(pause, nextEdge);
        }

        private void edge() {
            boolean high = (edges % 2 == 0) != format.cpol();
            int index = edges / EDGES_PER_BYTE;
            if (format.samplesAt(high)) {
                in[index] = in[index] << 1 | (miso.isHigh() ? 1 : 0);
            } else if (format.cpha()) {
                putBit();
            }
            sclk.set(high);
            lastEdge = clock.now();
            edges++;
            proceed(edges % EDGES_PER_BYTE == 0 ? Math.max(gap, half) : half);
        }

        private void putBit() {
            mosi.set(format.order().bit(out[edges / EDGES_PER_BYTE], Byte.SIZE, edges % EDGES_PER_BYTE / 2));
        }

        private void finish() {
            queue.remove();
            if (!queue.isEmpty()) {
                queue.element().start();
            }
            done.accept(in);
        }
    }
}
