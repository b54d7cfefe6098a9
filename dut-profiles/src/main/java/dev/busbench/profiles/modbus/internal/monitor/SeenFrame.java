package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.decode.internal.uart.UartCharacter;
import dev.busbench.exchange.internal.BusFrame;
import dev.busbench.profiles.modbus.ModbusFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame as the monitor saw it, or characters that should have been one.
 *
 * @param quiet how long the bus is known to have been idle before it
 * @param frame null if a character or the CRC is wrong
 */
record SeenFrame(
        String line,
        List<UartCharacter> characters,
        long quiet,
        @Nullable ModbusFrame frame) implements BusFrame {
    @Override
    public long start() {
        return characters.get(0).start();
    }

    @Override
    public long end() {
        return characters.get(characters.size() - 1).end();
    }

    int[] bytes() {
        return characters.stream().mapToInt(UartCharacter::value).toArray();
    }

    long pauseBefore(int index) {
        return Math.max(
                0, characters.get(index).start() - characters.get(index - 1).end());
    }

    /** The character with the longest pause before it; 0 if there is only one. */
    int slowest() {
        int slowest = Math.min(1, characters.size() - 1);
        for (int i = 2; i < characters.size(); i++) {
            slowest = pauseBefore(i) > pauseBefore(slowest) ? i : slowest;
        }
        return slowest;
    }
}
