package dev.busbench.exchange;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The characters on one UART line from one pause to the next.
 *
 * @param bytes their values, at least one; a break counts as 0
 * @param isSound false after a parity or framing error or a break, and for a frame that is too long
 */
public record UartFrame(long start, long end, List<Integer> bytes, boolean isSound) implements BusFrame {
    /** Copies the bytes. */
    public UartFrame {
        bytes = List.copyOf(bytes);
    }

    /** The bytes in hex, such as {@code 81 2A}. */
    @Override
    public String toString() {
        return bytes.stream().map("%02X"::formatted).collect(Collectors.joining(" "));
    }
}
