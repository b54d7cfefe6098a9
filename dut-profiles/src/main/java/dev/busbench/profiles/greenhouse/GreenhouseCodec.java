package dev.busbench.profiles.greenhouse;

import dev.busbench.decode.UartFormat;
import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.Hex;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The nine-bit characters of the bus. */
@API(status = API.Status.INTERNAL)
public final class GreenhouseCodec {
    public static final int SLAVES = 4;
    /** The ninth bit. */
    public static final int MARK = 0x100;

    private static final int ROLL = MARK | 0x40;
    private static final int ADDRESS = MARK | 0x80;

    private GreenhouseCodec() {}

    public static UartFormat bus(Settings settings) {
        return UartFormat.of(settings.get(GreenhouseParameters.BAUD), Byte.SIZE + 1);
    }

    public static UartFormat pc(Settings settings) {
        return UartFormat.of(settings.get(GreenhouseParameters.PC_BAUD), Byte.SIZE);
    }

    static int roll(int slave) {
        return ROLL + slave;
    }

    public static int address(int slave) {
        return ADDRESS + slave;
    }

    public static boolean isMarked(int character) {
        return (character & MARK) != 0;
    }

    public static boolean isRoll(int character) {
        return character > ROLL && character <= ROLL + SLAVES;
    }

    /** Whether a character calls a slave, for the roll or for an exchange. */
    public static boolean isAddress(int character) {
        return isRoll(character) || (character > ADDRESS && character <= ADDRESS + SLAVES);
    }

    public static int slaveOf(int address) {
        return address & 0x0F;
    }

    public static boolean belongs(int slave, int code) {
        return Sensor.at(slave, code) != null || Actuator.at(slave, code) != null;
    }

    public static boolean belongsToAny(int code) {
        return IntStream.rangeClosed(1, SLAVES).anyMatch(slave -> belongs(slave, code));
    }

    /** Such as {@code @81} or {@code C9}. */
    public static String text(int character) {
        return (isMarked(character) ? "@" : "") + Hex.digits(character & ~MARK);
    }
}
