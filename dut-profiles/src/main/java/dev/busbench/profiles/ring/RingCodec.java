package dev.busbench.profiles.ring;

import dev.busbench.profiles.internal.Hex;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The one-byte commands. */
public final class RingCodec {
    /** A slave ignores this bit of a sub-command. */
    public static final int IGNORED_BIT = 0x10;

    private static final List<RingRegister> REGISTERS = Stream.of(RingRegister.Bank.values())
            .flatMap(bank -> IntStream.range(0, 0x10).mapToObj(bank::at))
            .toList();

    /** What a byte is. */
    @API(status = API.Status.INTERNAL)
    public enum Kind {
        DT_HIGH,
        DT_LOW,
        GM,
        LD,
        SBC,
        UNDEFINED
    }

    private RingCodec() {}

    /** The DT that gives DATR the high nibble of a value. */
    public static int high(int value) {
        return value >> 4 & 0x0F;
    }

    /** The DT that gives DATR the low nibble of a value. */
    public static int low(int value) {
        return 0x10 | (value & 0x0F);
    }

    /** The GM that asks for a register. */
    public static int get(RingRegister register) {
        return 0x80 | REGISTERS.indexOf(register);
    }

    /** The LD that loads a register from DATR. */
    public static int load(RingRegister register) {
        return 0x40 | get(register);
    }

    @API(status = API.Status.INTERNAL)
    public static Kind kind(int command) {
        return switch (command >> 5) {
            case 0 -> command < 0x10 ? Kind.DT_HIGH : Kind.DT_LOW;
            case 1, 2 -> Kind.UNDEFINED;
            case 3 -> Kind.SBC;
            case 4, 5 -> Kind.GM;
            default -> Kind.LD;
        };
    }

    /** The register of a GM or an LD. */
    @API(status = API.Status.INTERNAL)
    public static RingRegister register(int command) {
        return REGISTERS.get(command & 0x3F);
    }

    /** What an SBC asks for; nothing if it is reserved. */
    static Optional<RingSubCommand> subCommand(int command) {
        return Stream.of(RingSubCommand.values())
                .filter(sub -> sub.code() == (command & ~IGNORED_BIT))
                .findFirst();
    }

    /** Why a master must not send a byte; nothing if it may. */
    @API(status = API.Status.INTERNAL)
    public static Optional<String> flaw(int command) {
        return switch (kind(command)) {
            case DT_HIGH, DT_LOW -> Optional.empty();
            case UNDEFINED -> Optional.of("0x20 to 0x5F are no commands");
            case GM, LD ->
                register(command).exists() ? Optional.empty() : Optional.of("its index is past the register file");
            case SBC ->
                (command & IGNORED_BIT) != 0
                        ? Optional.of("bit 4 of a sub-command is due to be 0")
                        : subCommand(command).isPresent()
                                ? Optional.empty()
                                : Optional.of("that sub-command is reserved");
        };
    }

    /** Such as {@code 0xD3 (LD OR03)}. */
    @API(status = API.Status.INTERNAL)
    public static String describe(int command) {
        String nibble = Hex.digits(command).substring(1);
        String meaning = switch (kind(command)) {
            case DT_HIGH -> "DT high " + nibble;
            case DT_LOW -> "DT low " + nibble;
            case GM, LD -> kind(command) + " " + register(command);
            case SBC -> subCommand(command).map(sub -> sub.effect).orElse("reserved");
            case UNDEFINED -> "undefined";
        };
        return Hex.of(command) + " (" + meaning + ")";
    }
}
