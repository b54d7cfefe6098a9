package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.rule.Side;
import java.util.List;

/**
 * A byte on the bus.
 *
 * @param sender {@link Side#BOTH} on a shared wire, where only the frame's layout tells
 * @param isSound false if the transport saw it damaged
 */
public record TimedByte(long start, long end, int value, Side sender, boolean isSound) {
    public static int[] values(List<TimedByte> bytes) {
        int[] values = new int[bytes.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = bytes.get(i).value();
        }
        return values;
    }

    public static boolean areSound(List<TimedByte> bytes) {
        for (TimedByte one : bytes) {
            if (!one.isSound()) {
                return false;
            }
        }
        return true;
    }
}
