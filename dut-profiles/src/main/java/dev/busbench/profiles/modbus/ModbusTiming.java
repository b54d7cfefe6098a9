package dev.busbench.profiles.modbus;

import dev.busbench.decode.UartFormat;
import dev.busbench.input.Settings;
import org.apiguardian.api.API;

/**
 * The characters and silences of a line.
 *
 * @param longestPause 1.5 characters, the most within a frame
 * @param silence 3.5 characters, the least between frames
 */
@API(status = API.Status.INTERNAL)
public record ModbusTiming(UartFormat format, long longestPause, long silence) {
    private static final int FIXED_ABOVE_BAUD = 19_200;

    public static ModbusTiming of(Settings settings) {
        UartFormat format = new UartFormat(
                settings.get(ModbusParameters.BAUD),
                Byte.SIZE,
                settings.get(ModbusParameters.PARITY),
                settings.get(ModbusParameters.STOP),
                settings.get(ModbusParameters.INVERT));
        return format.baud() > FIXED_ABOVE_BAUD
                ? new ModbusTiming(format, 750_000, 1_750_000)
                : new ModbusTiming(format, format.characterTime() * 3 / 2, format.characterTime() * 7 / 2);
    }

    long character() {
        return format.characterTime();
    }

    /** Too long within a frame, and too short between two. */
    long forbiddenPause() {
        return (longestPause + silence) / 2;
    }
}
