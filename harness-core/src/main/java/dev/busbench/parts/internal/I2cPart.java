package dev.busbench.parts.internal;

import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.SoftI2cSlave;
import dev.busbench.dut.PartFault;
import dev.busbench.dut.internal.BoardControl;
import dev.busbench.input.Names;
import dev.busbench.profile.internal.BusPlan;
import dev.busbench.rule.Provocation;
import dev.busbench.rule.Rule;
import dev.busbench.trace.Nanos;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A register device or an EEPROM on I²C. */
final class I2cPart extends PlayedPart implements SoftI2cSlave.Device {
    /** The longest write cycle in the data sheets of the 24Cxx. */
    private static final long WRITE_CYCLE = Nanos.millis(5);

    /** A transfer that a fault has upset is not over when the fault is. */
    private static final long AFTERMATH = Nanos.millis(10);

    private static final Set<String> BROKEN_BY_STRETCH = Set.of("t-stretch", "not-stuck", "whole-bytes");
    private static final Set<String> KEPT_WITH_DATA_HELD = Set.of("f-scl", "t-low", "t-high", "t-stretch");

    private final I2cChip chip;
    private final int address;
    private final BusPlan bus;
    private final Wiring wiring;
    private final Pin scl;
    private final Pin sda;
    private final Map<Integer, Integer> pending = new HashMap<>();
    private @Nullable Provocation excuse;
    private long stretch;
    private int fallsUntilStretch;
    private long busyUntil;
    private boolean isWrite;
    private int count;
    private int pointer;
    private int nextPointer;

    I2cPart(String name, I2cChip chip, int address, BusPlan bus, Wiring wiring, BoardControl board) {
        super(name, new PartMemory(chip.size(), chip.isEeprom() ? PartMemory.ERASED : 0), board);
        this.chip = chip;
        this.address = address;
        this.bus = bus;
        this.wiring = wiring;
        scl = wiring.pin("scl");
        sda = wiring.pin("sda");
        scl.onChange((time, high) -> {
            if (!high && fallsUntilStretch > 0 && --fallsUntilStretch == 0) {
                scl.set(false);
                wiring.clock().after(stretch, scl::release);
            }
        });
        SoftI2cSlave slave = new SoftI2cSlave(wiring, "scl", "sda", this);
        board.onRestart(() -> {
            slave.abandon();
            pending.clear();
            logEnd(false);
        });
    }

    @Override
    public SoftI2cSlave.Answer addressed(int wanted, boolean isRead) {
        if (wanted < address
                || wanted >= address + chip.addresses()
                || fault() == PartFault.NACK
                || wiring.clock().now() < busyUntil) {
            return SoftI2cSlave.Answer.NACK;
        }
        isWrite = !isRead;
        count = 0;
        nextPointer = wanted - address;
        // The clock is held after the acknowledge, where SDA is free for a master that gives up.
        fallsUntilStretch = fault() == PartFault.STRETCH ? 1 : 0;
        return SoftI2cSlave.Answer.ACK;
    }

    @Override
    public SoftI2cSlave.Answer written(int value) {
        logByte(value);
        if (count < chip.pointerBytes()) {
            nextPointer = nextPointer << Byte.SIZE | value;
            pointer = ++count == chip.pointerBytes() ? nextPointer % chip.size() : pointer;
        } else if (chip.isEeprom()) {
            pending.put(pointer, value);
            pointer = PartMemory.inPage(pointer, 1, chip.page());
        } else {
            memory.put(pointer, value);
            moveOn();
        }
        return SoftI2cSlave.Answer.ACK;
    }

    @Override
    public int next() {
        int value = memory.get(pointer);
        moveOn();
        return value;
    }

    private void moveOn() {
        pointer = (pointer + 1) % chip.size();
    }

    /** Only a stop starts an EEPROM's write cycle. */
    @Override
    public void ended() {
        logEnd(isWrite);
        if (!pending.isEmpty() && sda.isHigh()) {
            pending.forEach(memory::put);
            busyUntil = wiring.clock().now() + WRITE_CYCLE;
        }
        pending.clear();
    }

    @Override
    void misbehave(PartFault now, long length) {
        stretch = length;
        Provocation before = excuse;
        if (before != null) {
            wiring.clock().after(AFTERMATH, () -> wiring.note(new Provocation(before.what(), before.excused(), false)));
        }
        excuse = null;
        if (now == PartFault.STRETCH || now == PartFault.HOLD_DATA) {
            Set<Rule> rules = bus.profile().rules().stream()
                    .filter(rule -> now == PartFault.STRETCH
                            ? BROKEN_BY_STRETCH.contains(rule.id())
                            : !KEPT_WITH_DATA_HELD.contains(rule.id()))
                    .collect(Collectors.toSet());
            Provocation begun = new Provocation(name() + ": " + Names.of(now), rules, true);
            excuse = begun;
            wiring.note(begun);
        }
        if (now != PartFault.STRETCH) {
            fallsUntilStretch = 0;
            scl.release();
        }
        if (now == PartFault.HOLD_DATA) {
            sda.set(false);
        } else {
            sda.release();
        }
    }
}
