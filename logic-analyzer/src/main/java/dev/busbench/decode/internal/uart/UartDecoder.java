package dev.busbench.decode.internal.uart;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.UartFormat;
import dev.busbench.decode.Word;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.input.Values;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The {@code uart} decoder. */
public final class UartDecoder implements Decoder {
    public static final Setting<OptionalDouble> BAUD =
            Setting.of("baud", "115200", "The bit rate, or auto.", UartDecoder::baud);
    public static final Setting<Integer> BITS = Setting.integer("bits", "8", 5, 9, "Data bits, 5 to 9.");
    public static final Setting<UartFormat.Parity> PARITY =
            Setting.choice("parity", UartFormat.Parity.NONE, "none, even, odd, mark or space.");
    public static final Setting<Double> STOP = Setting.of("stop", "1", "Stop bits: 1, 1.5 or 2.", UartDecoder::stop);
    public static final Setting<Boolean> INVERT = Setting.flag("invert", false, "Whether the lines idle low.");

    @Override
    public String name() {
        return "uart";
    }

    @Override
    public String help() {
        return "Asynchronous serial characters, on one line or two.";
    }

    @Override
    public List<Role> roles() {
        return List.of(new Role("rx", false, "Received data."), new Role("tx", false, "Transmitted data."));
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(BAUD, BITS, PARITY, STOP, INVERT);
    }

    @Override
    public void decode(Input input, Consumer<Word> words) {
        Settings set = input.settings();
        OptionalDouble baud = set.get(BAUD);
        UartFormat format =
                new UartFormat(baud.orElse(1), set.get(BITS), set.get(PARITY), set.get(STOP), set.get(INVERT));
        if (baud.isEmpty()) {
            format = format.withBaud(BaudFinder.find(input, format));
            input.note("baud=auto chose " + Math.round(format.baud()));
        }
        UartLine rx = new UartLine("rx", format, input.resolution());
        UartLine tx = new UartLine("tx", format, input.resolution());
        input.stream(new Duplex(rx, tx, words));
        rx.report(input);
        tx.report(input);
    }

    private static OptionalDouble baud(String text) {
        if (text.strip().equalsIgnoreCase("auto")) {
            return OptionalDouble.empty();
        }
        double baud = Values.frequency(text);
        if (baud < 1 || baud > 5e8) {
            throw new InputException(Names.quote(text) + " is not auto or a rate from 1 baud to 500 Mbaud");
        }
        return OptionalDouble.of(baud);
    }

    private static double stop(String text) {
        return switch (text.strip()) {
            case "1", "1.0" -> 1;
            case "1.5", "1,5" -> 1.5;
            case "2", "2.0" -> 2;
            default -> throw new InputException(Names.quote(text) + " is not 1, 1.5 or 2");
        };
    }

    /** Merges both directions by time. */
    private record Duplex(UartLine rx, UartLine tx, Consumer<Word> words) implements EdgeSink {
        /** How many words may wait for a break on the other line to end. */
        private static final int MOST_WAITING = 65_536;

        @Override
        public void change(long time, int line, Level level) {
            UartLine own = line == 0 ? rx : tx;
            UartLine other = line == 0 ? tx : rx;
            own.receiver.change(time, level);
            other.receiver.advanceTo(time);
            if (own.words.size() > MOST_WAITING) {
                other.receiver.splitBreak(time);
            }
            release();
        }

        @Override
        public void end(long time) {
            rx.receiver.end(time);
            tx.receiver.end(time);
            release();
        }

        private void release() {
            while (true) {
                Word word = (rx.nextStart() <= tx.nextStart() ? rx : tx).words.poll();
                if (word == null) {
                    return;
                }
                words.accept(word);
            }
        }
    }
}
