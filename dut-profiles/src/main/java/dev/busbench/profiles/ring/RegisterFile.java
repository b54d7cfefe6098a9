package dev.busbench.profiles.ring;

import dev.busbench.input.Settings;
import java.util.Arrays;
import java.util.BitSet;
import org.apiguardian.api.API;

/** A slave's memory, and what each command does to it. Any value may be {@link #UNKNOWN}, as it is to an onlooker. */
@API(status = API.Status.INTERNAL)
public final class RegisterFile {
    public static final int UNKNOWN = -1;

    /** An ATmega32's SRAM. Below it are the processor's own registers, which hold nothing for long. */
    private static final int RAM_START = 0x0060;

    private static final int RAM_END = 0x0860;

    private final int[] ram = new int[RAM_END];
    private final BitSet fleeting = new BitSet();
    private final int table;
    private int high;
    private int low;
    private int type;
    private int offset;
    private int xl;
    private int xh;
    private int y;

    /** A file of zeros. */
    public RegisterFile(Settings settings) {
        table = settings.get(RingParameters.SLTB);
        if (!settings.get(RingParameters.INPUTS_HOLD)) {
            RingRegister.all().stream().filter(RingRegister::isInput).forEach(input -> fleeting.set(input.address()));
        }
    }

    public void forget() {
        Arrays.fill(ram, UNKNOWN);
        high = UNKNOWN;
        low = UNKNOWN;
        type = UNKNOWN;
        offset = UNKNOWN;
        xl = UNKNOWN;
        xh = UNKNOWN;
        y = UNKNOWN;
    }

    int get(RingRegister register) {
        return register.exists() ? ram[register.address()] : UNKNOWN;
    }

    public void set(RingRegister register, int value) {
        if (!register.exists()) {
            throw new IllegalArgumentException("there is no register " + register);
        }
        ram[register.address()] = value & 0xFF;
    }

    /** Whether a command stores to a place that cannot be told, so that an onlooker no longer knows any. */
    public boolean storesBlindly(int command) {
        return switch (RingCodec.kind(command)) {
            case LD -> !RingCodec.register(command).exists();
            case SBC ->
                x() == UNKNOWN
                        && RingCodec.subCommand(command)
                                .filter(sub -> sub == RingSubCommand.STORE || sub == RingSubCommand.STORE_AND_STEP)
                                .isPresent();
            default -> false;
        };
    }

    /** Runs a command, and returns its reply, or {@link #UNKNOWN} if it has none. */
    public int run(int command) {
        int reply = UNKNOWN;
        switch (RingCodec.kind(command)) {
            case DT_HIGH -> high = command & 0x0F;
            case DT_LOW -> low = command & 0x0F;
            case GM -> reply = get(RingCodec.register(command));
            case LD ->
                store(
                        RingCodec.register(command).exists()
                                ? RingCodec.register(command).address()
                                : UNKNOWN);
            default -> reply = RingCodec.subCommand(command).map(this::runSub).orElse(UNKNOWN);
        }
        return reply;
    }

    private int runSub(RingSubCommand sub) {
        int reply = UNKNOWN;
        switch (sub) {
            case GET_TYPE -> reply = type;
            case GET_OFFSET -> reply = offset;
            case SET_OFFSET -> offset = datr();
            case SET_TYPE -> type = datr();
            case SET_XL -> xl = datr();
            case SET_XH -> xh = datr();
            case STORE -> store(x());
            case STORE_AND_STEP -> storeAndStep();
            case FETCH -> reply = fetch(x());
            default -> reply = fetchAndStep(sub == RingSubCommand.TABLE_FIRST ? table : y);
        }
        return reply;
    }

    private void storeAndStep() {
        store(x());
        int next = step(x());
        xl = next == UNKNOWN ? UNKNOWN : next & 0xFF;
        xh = next == UNKNOWN ? UNKNOWN : next >> Byte.SIZE;
    }

    private int fetchAndStep(int address) {
        y = step(address);
        return fetch(address);
    }

    private int fetch(int address) {
        return isRam(address) ? ram[address] : UNKNOWN;
    }

    private void store(int address) {
        if (isRam(address) && !fleeting.get(address)) {
            ram[address] = datr();
        }
    }

    private int datr() {
        return high == UNKNOWN || low == UNKNOWN ? UNKNOWN : high << 4 | low;
    }

    private int x() {
        return xh == UNKNOWN || xl == UNKNOWN ? UNKNOWN : xh << Byte.SIZE | xl;
    }

    private static int step(int pointer) {
        return pointer == UNKNOWN ? UNKNOWN : (pointer + 1) & 0xFFFF;
    }

    private static boolean isRam(int address) {
        return address >= RAM_START && address < RAM_END;
    }
}
