package dev.busbench.bench.internal;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The only master of an I2C bus, on pins, bit by bit. It only ever pulls a line low, and waits for a stretched clock. */
public final class SoftI2c {
    /** How long a slave may hold the clock low before the transfer is given up, in nanoseconds. */
    public static final long LONGEST_STRETCH = Nanos.seconds(1);

    private final Clock clock;
    private final Pin scl;
    private final Pin sda;
    private final long quarter;
    private final Deque<Transfer> queue = new ArrayDeque<>();
    private @Nullable Runnable onRise;

    /** How a transfer leaves the bus. One that a slave refuses always ends with a stop. */
    public enum Ending {
        STOP,
        /** The next transfer opens with a repeated start. */
        HOLD
    }

    private record Transfer(Runnable body, Runnable refused) {}

    public SoftI2c(Wiring wiring, String sclLine, String sdaLine, double hertz) {
        clock = wiring.clock();
        scl = wiring.pin(sclLine);
        sda = wiring.pin(sdaLine);
        quarter = Math.max(1, Math.round(Nanos.seconds(1) / hertz / 4));
        scl.onChange((time, high) -> {
            if (high) {
                rose();
            }
        });
    }

    /**
     * Writes to a 7-bit address, after any transfers that are still queued, and returns at once.
     *
     * @param done is told whether the address and every byte were acknowledged
     */
    public void write(int address, int[] bytes, Ending ending, Consumer<Boolean> done) {
        int[] out = IntStream.concat(IntStream.of(address << 1), IntStream.of(bytes))
                .toArray();
        enqueue(() -> put(out, 0, () -> end(ending, () -> done.accept(true))), () -> done.accept(false));
    }

    /**
     * Reads at least one byte from a 7-bit address, after any transfers that are still queued, and returns at once.
     *
     * @param done gets the bytes; none if the address was not acknowledged, or the clock was held for too long
     */
    public void read(int address, int count, Ending ending, Consumer<int[]> done) {
        if (count < 1) {
            throw new IllegalArgumentException("an I2C read takes at least one byte, not " + count);
        }
        int[] in = new int[count];
        Runnable finish = () -> end(ending, () -> done.accept(in));
        enqueue(() -> put(new int[] {address << 1 | 1}, 0, () -> get(in, 0, finish)), () -> done.accept(new int[0]));
    }

    private void enqueue(Runnable body, Runnable refused) {
        queue.add(new Transfer(body, refused));
        if (queue.size() == 1) {
            start();
        }
    }

    private void start() {
        raise(true, () -> {
            drive(sda, false);
            clock.after(2 * quarter, () -> {
                drive(scl, false);
                queue.element().body().run();
            });
        });
    }

    private void put(int[] out, int index, Runnable then) {
        if (index == out.length) {
            then.run();
            return;
        }
        shift(out[index] << 1 | 1, Byte.SIZE, 0, seen -> {
            if ((seen & 1) == 0) {
                put(out, index + 1, then);
            } else {
                end(Ending.STOP, queue.element().refused());
            }
        });
    }

    private void get(int[] in, int index, Runnable then) {
        if (index == in.length) {
            then.run();
            return;
        }
        // Leaving the last byte unacknowledged tells the slave to let go of SDA.
        shift(0xFF << 1 | (index == in.length - 1 ? 1 : 0), Byte.SIZE, 0, seen -> {
            in[index] = seen >>> 1;
            get(in, index + 1, then);
        });
    }

    /** Clocks out {@code bits} from bit {@code top} down, and hands on what SDA showed meanwhile. */
    private void shift(int bits, int top, int seen, IntConsumer then) {
        if (top < 0) {
            then.accept(seen);
            return;
        }
        raise((bits >>> top & 1) != 0, () -> {
            int bit = sda.isHigh() ? 1 : 0;
            drive(scl, false);
            shift(bits, top - 1, seen << 1 | bit, then);
        });
    }

    private void end(Ending ending, Runnable done) {
        if (ending == Ending.HOLD) {
            finish(done);
            return;
        }
        raise(false, () -> {
            sda.release();
            clock.after(2 * quarter, () -> finish(done));
        });
    }

    /** The low half of a clock period with SDA set in its middle, then the high half, counted from when SCL does rise. */
    private void raise(boolean data, Runnable then) {
        clock.after(quarter, () -> drive(sda, data));
        clock.after(2 * quarter, () -> {
            scl.release();
            if (scl.isHigh()) {
                clock.after(2 * quarter, then);
                return;
            }
            Timer patience = clock.after(LONGEST_STRETCH, this::giveUp);
            onRise = () -> {
                patience.cancel();
                clock.after(2 * quarter, then);
            };
        });
    }

    private void rose() {
        Runnable waiting = onRise;
        onRise = null;
        if (waiting != null) {
            waiting.run();
        }
    }

    private void giveUp() {
        onRise = null;
        sda.release();
        finish(queue.element().refused());
    }

    private void finish(Runnable done) {
        queue.remove();
        if (!queue.isEmpty()) {
            start();
        }
        done.run();
    }

    static void drive(Pin pin, boolean high) {
        if (high) {
            pin.release();
        } else {
            pin.set(false);
        }
    }
}
