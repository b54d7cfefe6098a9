package dev.busbench.bench.internal;

import dev.busbench.bench.Pin;
import dev.busbench.bench.SpiSetup;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.decode.internal.spi.SpiShifter;
import dev.busbench.trace.Level;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** An SPI slave on pins. Like a controller's shift register, it sends back the last byte unless another is loaded. */
public final class SoftSpiSlave {
    private final SpiFormat format;
    private final SpiShifter shifter;
    private final Pin miso;
    private final Consumer<Boolean> selection;
    private boolean selected;
    private boolean clockIdle = true;
    private int out;

    /** The select is active low. */
    public record Lines(Pin sclk, Pin mosi, Pin miso, Pin select) {}

    /** A slave on the lines of {@code setup}, at whatever rate it is clocked. It hands each whole byte to {@code received}. */
    public SoftSpiSlave(Wiring wiring, SpiSetup setup, IntConsumer received) {
        this(
                new Lines(
                        wiring.pin(setup.sclk()),
                        wiring.pin(setup.mosi()),
                        wiring.pin(setup.miso()),
                        wiring.pin(setup.select())),
                SpiFormat.ofMode(setup.mode()),
                received,
                active -> {});
    }

    /** A slave on these pins. {@code selection} hears of each select before its first bit goes out, and of its end. */
    public SoftSpiSlave(Lines lines, SpiFormat format, IntConsumer received, Consumer<Boolean> selection) {
        this.format = format;
        this.selection = selection;
        miso = lines.miso();
        shifter = new SpiShifter(format, word -> {
            out = (int) word.mosi();
            received.accept(out);
        });
        Pin mosi = lines.mosi();
        lines.select().onChange((time, high) -> select(!high));
        lines.sclk().onChange((time, high) -> {
            clockIdle = high == format.cpol();
            if (selected) {
                shifter.clock(time, high, Level.of(mosi.isHigh()), Level.LOW);
                if (!format.samplesAt(high)) {
                    putBit();
                }
            }
        });
    }

    /** Sets the next byte to send. In the middle of a byte it is too late, and the value is lost. */
    public void load(int value) {
        if (shifter.count() == 0) {
            out = value;
            // With a late phase the bit goes out on the next edge; the master may be sampling the last one now.
            if (selected && !(format.cpha() && clockIdle)) {
                putBit();
            }
        }
    }

    private void select(boolean active) {
        selected = active;
        shifter.flush();
        selection.accept(active);
        if (active) {
            putBit();
        } else {
            miso.release();
        }
    }

    private void putBit() {
        miso.set(format.order().bit(out, Byte.SIZE, shifter.count()));
    }
}
