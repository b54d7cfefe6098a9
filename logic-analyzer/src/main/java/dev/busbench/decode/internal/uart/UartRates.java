package dev.busbench.decode.internal.uart;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.UartFormat;
import dev.busbench.input.InputException;
import dev.busbench.input.Settings;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.OptionalDouble;

/** The search for a baud rate, for a line that may not be a UART at all. */
public final class UartRates {
    private UartRates() {}

    /** The rate that explains the most pulses of characters of any length. */
    public static OptionalDouble find(Decoder.Input input, boolean invert) {
        try {
            return OptionalDouble.of(BaudFinder.find(input, new UartFormat(1, 9, UartFormat.Parity.EVEN, 1, invert)));
        } catch (InputException e) {
            return OptionalDouble.empty();
        }
    }

    /** Whether a rate is one of the usual ones, which draw in those beside them. */
    public static boolean isUsual(double baud) {
        return find(new LoneStartBit((long) Math.ceil(1.005e9 / baud)), false).orElse(0) == baud;
    }

    private record LoneStartBit(long width) implements Decoder.Input {
        @Override
        public Settings settings() {
            return Settings.defaults(List.of());
        }

        @Override
        public boolean has(int role) {
            return role == 0;
        }

        @Override
        public long resolution() {
            return 0;
        }

        @Override
        public void stream(EdgeSink sink) {
            sink.change(0, 0, Level.HIGH);
            sink.change(width, 0, Level.LOW);
            sink.change(2 * width, 0, Level.HIGH);
        }

        @Override
        public void note(String message) {}
    }
}
