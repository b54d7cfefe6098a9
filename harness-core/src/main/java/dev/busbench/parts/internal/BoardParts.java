package dev.busbench.parts.internal;

import dev.busbench.bench.NotWiredException;
import dev.busbench.dut.Part;
import dev.busbench.dut.Parts;
import dev.busbench.dut.internal.BoardBuses;
import dev.busbench.dut.internal.BoardControl;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profile.internal.BusPlan;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.List;

/** The parts of one test. */
public final class BoardParts implements Parts {
    private final BoardBuses buses;
    private final BoardControl board;
    private final List<PlayedPart> parts = new ArrayList<>();

    public BoardParts(BoardBuses buses, BoardControl board) {
        this.buses = buses;
        this.board = board;
    }

    @Override
    public Part i2cDevice(String name, String bus, int address, int pointerBytes) {
        return onI2c(name, bus, address, I2cChip.registers(pointerBytes));
    }

    @Override
    public Part eeprom(String name, String bus, int address, String type) {
        return onI2c(
                name,
                bus,
                address,
                I2cChip.eeprom(type)
                        .orElseThrow(
                                () -> new InputException(Names.quote(type) + " is no EEPROM from 24c01 to 24c512")));
    }

    private Part onI2c(String name, String busName, int address, I2cChip chip) {
        BusPlan bus = buses.plan(busName, "i2c");
        for (int own = address; own < address + chip.addresses(); own++) {
            if (own < 0 || own > 0x7F) {
                throw new InputException("the address 0x%02X has more than 7 bits".formatted(own));
            }
            if (!buses.occupy(bus, own)) {
                throw new InputException("another part on %s has the address 0x%02X".formatted(bus.name(), own));
            }
        }
        keepPace(name, bus, "scl");
        return added(new I2cPart(name, chip, address, bus, buses.wiring(bus), board));
    }

    @Override
    public Part spiDevice(String name, String bus, int readBit) {
        PartMemory memory = new PartMemory(SpiRegisters.SIZE, 0);
        return onSpi(name, bus, memory, new SpiRegisters(memory, readBit));
    }

    @Override
    public Part spiReplier(String name, String bus, int... reply) {
        PartMemory memory = new PartMemory(SpiReply.SIZE, 0);
        return onSpi(name, bus, memory, new SpiReply(memory)).set(0, reply);
    }

    @Override
    public Part flash(String name, String bus, String type) {
        int size = SerialFlash.sizeOf(type)
                .orElseThrow(() -> new InputException(Names.quote(type) + " is no flash from 25q10 to 25q128"));
        PartMemory memory = new PartMemory(size, PartMemory.ERASED);
        return onSpi(name, bus, memory, new SerialFlash(memory, board.clock(), board.watch()::limit));
    }

    private Part onSpi(String name, String busName, PartMemory memory, SpiPart.Logic logic) {
        BusPlan bus = buses.plan(busName, "spi");
        if (!buses.occupy(bus, 0)) {
            throw new InputException("the bus " + bus.name() + " has one select, and a part on it already");
        }
        keepPace(name, bus, "clk");
        return added(new SpiPart(name, memory, logic, bus, buses.wiring(bus), board));
    }

    /** A part must answer within half a clock period. The board may also turn out faster than the test says. */
    private void keepPace(String name, BusPlan bus, String clock) {
        long reaction = buses.reaction();
        if (reaction == 0) {
            return;
        }
        double fastest = Nanos.seconds(1) / (2.0 * (double) reaction);
        String limit = "the harness answers an edge within " + Nanos.format((double) reaction)
                + " (max-jitter), so it plays " + name + " only up to " + Nanos.digits(fastest) + " Hz";
        if (bus.hertz().orElse(Double.POSITIVE_INFINITY) > fastest) {
            throw new NotWiredException(
                    limit + "; slow the bus " + bus.name() + " and give its 'rate', or fit the real chip");
        }
        long[] last = {-reaction};
        buses.wiring(bus).pin(clock).onChange((time, high) -> {
            if (time - last[0] < reaction / 2 && last[0] > board.watch().runningSince()) {
                board.watch().limit(limit + ", and the board clocks " + bus.name() + " faster than its 'rate'");
            }
            last[0] = time;
        });
    }

    private Part added(PlayedPart part) {
        parts.add(part);
        return part;
    }

    @Override
    public Part named(String name) {
        return Names.<PlayedPart>find("part", name, parts, PlayedPart::name);
    }
}
