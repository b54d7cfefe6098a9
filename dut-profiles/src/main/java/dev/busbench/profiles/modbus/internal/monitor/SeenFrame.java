package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.exchange.BusFrame;
import dev.busbench.profiles.modbus.ModbusCodec;
import dev.busbench.profiles.modbus.ModbusFrame;
import dev.busbench.receive.UartCharacter;
import dev.busbench.rule.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame as the monitor saw it, or characters that should have been one.
 *
 * @param quiet how long the bus is known to have been idle before it
 * @param frame null if a character or the CRC is wrong
 * @param isTrailer whether these are stray bytes straight after a sound frame
 */
record SeenFrame(
        String line,
        List<UartCharacter> characters,
        long quiet,
        @Nullable ModbusFrame frame,
        boolean isTrailer) implements BusFrame {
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

    /** Whether it has the length that its first bytes call for in a frame of this side, be its CRC right or not. */
    boolean hasSizeOf(Side sender) {
        return characters.size()
                == ModbusCodec.size(sender, i -> characters.get(i).value(), characters.size());
    }

    /** Whether it has the address or the function of another frame. One error does not spoil both. */
    boolean beginsLike(ModbusFrame other) {
        return characters.get(0).value() == other.server()
                || (characters.size() > 1 && characters.get(1).value() == other.code());
    }

    /** The same characters, as no part of the frame before. */
    SeenFrame byItself() {
        return new SeenFrame(line, characters, quiet, frame, false);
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
