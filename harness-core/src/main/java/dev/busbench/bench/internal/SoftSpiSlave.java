package dev.busbench.bench.internal;

import dev.busbench.bench.Pin;
import dev.busbench.bench.SpiSetup;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.decode.internal.spi.SpiShifter;
import dev.busbench.trace.Level;
import java.util.function.IntConsumer;

/** An SPI slave on pins. Like a controller's shift register, it sends back the last byte unless another is loaded. */
public final class SoftSpiSlave {
    private final SpiFormat format;
    private final SpiShifter shifter;
    private final Pin miso;
    private boolean selected;
    private boolean clockIdle = true;
    private int out;

    /** A slave on the lines of {@code setup}, at whatever rate it is clocked. It hands each whole byte to {@code received}. */
    public SoftSpiSlave(Wiring wiring, SpiSetup setup, IntConsumer received) {
        format = SpiFormat.ofMode(setup.mode());
        miso = wiring.pin(setup.miso());
        shifter = new SpiShifter(format, word -> {
            out = (int) word.mosi();
            received.accept(out);
        });
        Pin mosi = wiring.pin(setup.mosi());
        wiring.pin(setup.select()).onChange((time, high) -> select(!high));
        wiring.pin(setup.sclk()).onChange((time, high) -> {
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
