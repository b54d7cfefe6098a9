package dev.busbench.parts.internal;

import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.SoftSpiSlave;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.dut.PartFault;
import dev.busbench.dut.internal.BoardControl;
import dev.busbench.input.InputException;
import dev.busbench.profile.internal.BusPlan;
import org.jspecify.annotations.Nullable;

/** A chip on SPI, which takes one select as one transfer. What the bytes mean is its {@link Logic}'s affair. */
final class SpiPart extends PlayedPart {
    private final Logic logic;
    private final SoftSpiSlave slave;
    private final Output miso;
    private int count;
    private boolean isPresent;

    /** A chip's commands. */
    interface Logic {
        /** The first byte to shift out under a select. */
        default int first() {
            return 0;
        }

        /** Takes the byte at this place in a transfer, and returns the one to shift out next. */
        int received(int index, int value);

        /** The select is over, after this many bytes. */
        default void ended(int count) {}

        /** Makes it stay busy, or lets it go on. */
        default void stall(boolean stalls) {
            if (stalls) {
                throw new InputException("an SPI device cannot stretch the clock");
            }
        }
    }

    SpiPart(String name, PartMemory memory, Logic logic, BusPlan bus, Wiring wiring, BoardControl board) {
        super(name, memory, board);
        this.logic = logic;
        if (!bus.is("bits", "8")) {
            throw new InputException("a part on SPI takes words of 8 bits");
        }
        SpiFormat format = new SpiFormat(
                bus.is("cpol", "1"),
                bus.is("cpha", "1"),
                Byte.SIZE,
                bus.is("order", "lsb") ? ShiftOrder.LSB : ShiftOrder.MSB);
        miso = new Output(wiring.has("miso") ? wiring.pin("miso") : null);
        Pin select = bus.is("cs-active", "high") ? wiring.pin("cs").inverted() : wiring.pin("cs");
        Pin mosi = wiring.has("mosi") ? wiring.pin("mosi") : new Output(null);
        slave = new SoftSpiSlave(
                new SoftSpiSlave.Lines(wiring.pin("clk"), mosi, miso, select), format, this::received, this::selected);
    }

    private void selected(boolean active) {
        if (!active && count > 0) {
            logic.ended(count);
            logEnd(true);
        }
        count = 0;
        isPresent = fault() != PartFault.NACK;
        if (active) {
            slave.load(logic.first());
        }
    }

    private void received(int value) {
        if (isPresent) {
            logByte(value);
            slave.load(logic.received(count++, value));
        }
    }

    @Override
    void misbehave(PartFault now, long stretch) {
        logic.stall(now == PartFault.STRETCH);
        miso.release();
    }

    /** MISO as the fault leaves it. With no pin, it is a line that is not wired. */
    private final class Output implements Pin {
        private final @Nullable Pin pin;

        Output(@Nullable Pin pin) {
            this.pin = pin;
        }

        @Override
        public boolean isHigh() {
            return pin != null && pin.isHigh();
        }

        @Override
        public void set(boolean high) {
            if (pin != null && fault() != PartFault.NACK) {
                pin.set(high && fault() != PartFault.HOLD_DATA);
            }
        }

        @Override
        public void release() {
            if (fault() == PartFault.HOLD_DATA) {
                set(false);
            } else if (pin != null) {
                pin.release();
            }
        }

        @Override
        public void onChange(Listener listener) {
            if (pin != null) {
                pin.onChange(listener);
            }
        }
    }
}
