package dev.busbench.profiles.declared.internal.dbc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A message of a DBC file.
 *
 * @param length its bytes, as the file gives them
 * @param cycle its cycle time in nanoseconds, or 0
 * @param sendType its GenMsgSendType, or empty
 * @param hasEventSignal whether the GenSigSendType of a signal makes it come between its cycles too
 * @param flaw why it cannot be judged, with the file and line. Such a message has no signals
 */
public record DbcMessage(
        Id id,
        String name,
        int length,
        List<String> senders,
        Map<String, DbcSignal> signals,
        long cycle,
        String sendType,
        boolean hasEventSignal,
        Optional<String> flaw) {
    /** An identifier of 11 or 29 bits. */
    public record Id(int value, boolean isExtended) {
        @Override
        public String toString() {
            return (isExtended ? "0x%08X" : "0x%03X").formatted(value);
        }
    }

    /** Its bytes on the wire: CAN FD has only some lengths above 8, and pads to the next. */
    public int wireLength() {
        return length <= 8 ? length : length <= 24 ? (length + 3) / 4 * 4 : (length + 15) / 16 * 16;
    }

    /** Whether this data holds the signal, and its multiplexers select it. */
    public boolean carries(DbcSignal signal, byte[] data) {
        DbcSignal.Selector selector = signal.selector();
        if (selector == null || !signal.bits().fits(data.length)) {
            return signal.bits().fits(data.length);
        }
        DbcSignal multiplexer = multiplexer(selector);
        return carries(multiplexer, data)
                && selector.values().stream()
                        .anyMatch(span -> span.has(multiplexer.bits().read(data)));
    }

    /** Sets the multiplexers so that the data carries the signal. */
    public void select(DbcSignal signal, byte[] data) {
        DbcSignal.Selector selector = signal.selector();
        if (selector != null) {
            select(multiplexer(selector), data);
            multiplexer(selector).bits().write(data, selector.values().get(0).low());
        }
    }

    private DbcSignal multiplexer(DbcSignal.Selector selector) {
        return Objects.requireNonNull(signals.get(selector.multiplexer()));
    }
}
