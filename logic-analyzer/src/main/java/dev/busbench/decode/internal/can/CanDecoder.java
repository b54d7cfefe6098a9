package dev.busbench.decode.internal.can;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Word;
import dev.busbench.decode.internal.RateMeter;
import dev.busbench.decode.internal.can.CanFrame.Fault;
import dev.busbench.decode.internal.can.CanFrame.Field;
import dev.busbench.decode.internal.can.CanFrame.Kind;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Values;
import dev.busbench.trace.Nanos;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The {@code can} decoder. */
public final class CanDecoder implements Decoder {
    private static final String ROLE = "can";
    public static final Setting<OptionalDouble> BITRATE =
            Setting.of("bitrate", "auto", "The nominal bit rate, or auto.", CanDecoder::rate);
    public static final Setting<OptionalDouble> DATA_BITRATE =
            Setting.of("data-bitrate", "auto", "The rate after an FD bit-rate switch, or auto.", CanDecoder::rate);

    @Override
    public String name() {
        return "can";
    }

    @Override
    public String help() {
        return "CAN 2.0A, 2.0B and ISO CAN FD frames, with error and overload frames.";
    }

    @Override
    public List<Role> roles() {
        return List.of(new Role(ROLE, true, "A transceiver's RX, or CAN_L: low is dominant."));
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(BITRATE, DATA_BITRATE);
    }

    @Override
    public void decode(Input input, Consumer<Word> words) {
        OptionalDouble given = input.settings().get(BITRATE);
        OptionalDouble givenData = input.settings().get(DATA_BITRATE);
        double bitrate = given.isPresent() ? given.getAsDouble() : BitrateFinder.find(input, givenData);
        if (given.isEmpty()) {
            input.note("bitrate=auto chose " + Math.round(bitrate));
        }
        Frames frames = new Frames(words);
        CanReceiver receiver = new CanReceiver(bitrate, givenData, input.resolution(), frames);
        input.stream(receiver.asSink());
        OptionalDouble dataBitrate = receiver.dataBitrate();
        if (givenData.isEmpty() && dataBitrate.isPresent()) {
            input.note("data-bitrate=auto chose " + Math.round(dataBitrate.getAsDouble()));
        }
        frames.report(input, bitrate, dataBitrate.orElse(bitrate));
    }

    private static OptionalDouble rate(String text) {
        if (text.strip().equalsIgnoreCase("auto")) {
            return OptionalDouble.empty();
        }
        double rate = Values.frequency(text);
        if (rate < 1 || rate > 1e8) {
            throw new InputException(Names.quote(text) + " is not auto or a rate from 1 bit/s to 100 Mbit/s");
        }
        return OptionalDouble.of(rate);
    }

    /** Turns frames into words, and keeps count for the notes. */
    public static final class Frames implements CanReceiver.Listener {
        private final Consumer<Word> words;
        private final Map<Kind, String> kinds = new EnumMap<>(Kind.class);
        private final RateMeter nominal = new RateMeter();
        private final RateMeter data = new RateMeter();
        private long verified;
        private long broken;
        private long skips;
        private long firstSkip;

        public Frames(Consumer<Word> words) {
            this.words = words;
        }

        @Override
        public void frame(CanFrame frame) {
            Fault fault = frame.fault();
            if (frame.isVerified()) {
                verified++;
                nominal.add(frame.nominal().nanos(), frame.nominal().bits());
                data.add(frame.data().nanos(), frame.data().bits());
            } else if (fault != null) {
                broken++;
            }
            for (Field field : frame.fields()) {
                if (fault != null && field.start() > fault.start()) {
                    error(fault);
                    fault = null;
                }
                List<String> errors = field.kind() == Kind.CRC && fault != null && !frame.isVerified()
                        ? List.of(Names.of(fault.flaw()))
                        : List.of();
                String kind = kinds.computeIfAbsent(field.kind(), Names::of);
                words.accept(new Word(field.start(), field.end(), ROLE, kind, field.value(), field.bits(), errors));
            }
            if (fault != null) {
                error(fault);
            }
        }

        private void error(Fault fault) {
            words.accept(new Word(fault.start(), fault.end(), ROLE, "error", 0, 0, List.of(Names.of(fault.flaw()))));
        }

        @Override
        public void errorFlag(long start, long end) {
            words.accept(new Word(start, end, ROLE, "error-flag", 0, 0, List.of()));
        }

        @Override
        public void overloadFlag(long start, long end) {
            words.accept(new Word(start, end, ROLE, "overload", 0, 0, List.of()));
        }

        @Override
        public void skipped(long start) {
            firstSkip = skips++ == 0 ? start : firstSkip;
        }

        void report(Input input, double bitrate, double dataBitrate) {
            if (skips > 0) {
                input.note("can: left out edges with no idle bus before them, first at " + Nanos.instant(firstSkip));
            }
            if (broken > 2 && broken > verified) {
                input.note("can: " + broken + " of " + (broken + verified)
                        + " frames have no right CRC; check bitrate and data-bitrate (try auto)");
            }
            nominal.report(input, "can", bitrate, "bit/s");
            data.report(input, "can data phase", dataBitrate, "bit/s");
        }
    }
}
