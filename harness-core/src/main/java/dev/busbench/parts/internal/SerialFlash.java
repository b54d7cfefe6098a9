package dev.busbench.parts.internal;

import dev.busbench.bench.Clock;
import dev.busbench.trace.Nanos;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A 25-series flash, with the commands, the identity and the typical times of Winbond's W25Q. */
public final class SerialFlash implements SpiPart.Logic {
    private static final Pattern TYPE = Pattern.compile("(?i)w?25[qx](10|20|40|80|16|32|64|128)[a-z]{0,4}");
    private static final int PAGE = 256;
    private static final int ADDRESSED = 4;
    private static final int MAKER = 0xEF;
    private static final int IDLE = 0xFF;
    private static final int NO_COMMAND = -1;

    private static final int WRITE_STATUS = 0x01;
    private static final int PROGRAM = 0x02;
    private static final int READ = 0x03;
    private static final int WRITE_DISABLE = 0x04;
    private static final int STATUS = 0x05;
    private static final int WRITE_ENABLE = 0x06;
    private static final int FAST_READ = 0x0B;
    private static final int STATUS_3 = 0x15;
    private static final int ERASE_SECTOR = 0x20;
    private static final int STATUS_2 = 0x35;
    private static final int ERASE_HALF_BLOCK = 0x52;
    private static final int ERASE_CHIP = 0x60;
    private static final int DEVICE_ID = 0x90;
    private static final int JEDEC_ID = 0x9F;
    private static final int WAKE = 0xAB;
    private static final int SLEEP = 0xB9;
    private static final int ERASE_CHIP_TOO = 0xC7;
    private static final int ERASE_BLOCK = 0xD8;

    /** Those that it may take in silence: the software reset, and the end of a continuous read. */
    private static final Set<Integer> KNOWN = Set.of(
            WRITE_STATUS,
            PROGRAM,
            READ,
            WRITE_DISABLE,
            STATUS,
            WRITE_ENABLE,
            FAST_READ,
            STATUS_3,
            ERASE_SECTOR,
            STATUS_2,
            ERASE_HALF_BLOCK,
            ERASE_CHIP,
            DEVICE_ID,
            JEDEC_ID,
            WAKE,
            SLEEP,
            ERASE_CHIP_TOO,
            ERASE_BLOCK,
            0x66,
            0x99,
            0xFF);

    /** A real chip has these, and this one does not: unique ID, SFDP, security registers, suspend, locks, dual and quad. */
    private static final Set<Integer> NOT_MODELLED = Set.of(
            0x4B, 0x5A, 0x42, 0x44, 0x48, 0x75, 0x7A, 0x11, 0x31, 0x50, 0x36, 0x39, 0x3D, 0x7E, 0x98, 0x32, 0x3B, 0x6B,
            0xBB, 0xEB);

    private final PartMemory memory;
    private final Clock clock;
    private final Consumer<String> limits;
    private final Map<Integer, Integer> pending = new HashMap<>();
    private int command = NO_COMMAND;
    private int address;
    private boolean mayWrite;
    private boolean isAsleep;
    private boolean isStalled;
    private long busyUntil;

    SerialFlash(PartMemory memory, Clock clock, Consumer<String> limits) {
        this.memory = memory;
        this.clock = clock;
        this.limits = limits;
    }

    /** The bytes in the flash of this name. */
    public static OptionalInt sizeOf(String type) {
        Matcher name = TYPE.matcher(type.strip());
        if (!name.matches()) {
            return OptionalInt.empty();
        }
        int number = Integer.parseInt(name.group(1));
        return OptionalInt.of((number % 10 == 0 ? number / 10 : number) << 17);
    }

    private boolean isBusy() {
        return isStalled || clock.now() < busyUntil;
    }

    @Override
    public void stall(boolean stalls) {
        isStalled = stalls;
    }

    @Override
    public int first() {
        return IDLE;
    }

    @Override
    public int received(int index, int value) {
        if (index == 0) {
            begin(value);
        } else if (index < ADDRESSED) {
            address = address << Byte.SIZE | value;
        } else if (command == PROGRAM) {
            pending.put(PartMemory.inPage(address, index - ADDRESSED, PAGE), value);
        }
        return answer(index + 1);
    }

    private void begin(int value) {
        boolean isHeard = isAsleep ? value == WAKE : (!isBusy() || value == STATUS);
        command = isHeard && KNOWN.contains(value) ? value : NO_COMMAND;
        address = 0;
        pending.clear();
        if (NOT_MODELLED.contains(value)) {
            limits.accept("the flash that the harness plays has no command 0x%02X".formatted(value));
        }
    }

    private int answer(int index) {
        int capacity = Integer.numberOfTrailingZeros(memory.size());
        return switch (command) {
            case STATUS -> isBusy() ? 0b11 : mayWrite ? 0b10 : 0;
            case STATUS_2, STATUS_3 -> 0;
            case JEDEC_ID -> index == 1 ? MAKER : index == 2 ? 0x40 : index == 3 ? capacity : IDLE;
            case DEVICE_ID -> index < ADDRESSED ? IDLE : (index + address) % 2 == 0 ? MAKER : capacity - 1;
            case WAKE -> index < ADDRESSED ? IDLE : capacity - 1;
            case READ -> data(index - ADDRESSED);
            case FAST_READ -> data(index - ADDRESSED - 1);
            default -> IDLE;
        };
    }

    private int data(int offset) {
        return offset < 0 ? IDLE : memory.get(address + offset);
    }

    @Override
    public void ended(int count) {
        switch (command) {
            case WRITE_ENABLE, WRITE_DISABLE -> mayWrite = command == WRITE_ENABLE;
            case SLEEP, WAKE -> isAsleep = command == SLEEP;
            case WRITE_STATUS -> write(count > 1, 10, () -> {});
            // Programming can only clear bits.
            case PROGRAM ->
                write(
                        count > ADDRESSED,
                        0.4,
                        () -> pending.forEach((at, value) -> memory.put(at, memory.get(at) & value)));
            case ERASE_SECTOR -> erase(count == ADDRESSED, 45, 4 << 10);
            case ERASE_HALF_BLOCK -> erase(count == ADDRESSED, 120, 32 << 10);
            case ERASE_BLOCK -> erase(count == ADDRESSED, 150, 64 << 10);
            case ERASE_CHIP, ERASE_CHIP_TOO -> erase(count == 1, 150.0 * memory.size() / (64 << 10), memory.size());
            default -> {}
        }
    }

    private void erase(boolean isWhole, double millis, int block) {
        write(isWhole, millis, () -> memory.erase(address, block));
    }

    private void write(boolean isWhole, double millis, Runnable change) {
        if (isWhole && mayWrite) {
            change.run();
            mayWrite = false;
            busyUntil = clock.now() + Nanos.millis(millis);
        }
    }
}
