package dev.busbench.decode.internal.ws281x;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Word;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.decode.internal.ws281x.Ws281xReceiver.Sync;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The {@code ws281x} decoder. */
public final class Ws281xDecoder implements Decoder {
    private static final String ROLE = "din";
    public static final Setting<ColourOrder> ORDER =
            Setting.choice("order", ColourOrder.GRB, "The colours on the wire: r, g and b in any order, grbw or rgbw.");
    public static final Setting<Long> THRESHOLD =
            Setting.period("threshold", "550ns", "A pulse that is high for longer is a 1.");
    private static final Setting<Long> RESET = Setting.period("reset", "50us", "The shortest low that ends a frame.");

    @Override
    public String name() {
        return "ws281x";
    }

    @Override
    public String help() {
        return "The colours sent to a string of WS2811, WS2812 or SK6812 LEDs.";
    }

    @Override
    public List<Role> roles() {
        return List.of(new Role(ROLE, true, "The data input of an LED."));
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ORDER, THRESHOLD, RESET);
    }

    @Override
    public void decode(Input input, Consumer<Word> words) {
        Settings set = input.settings();
        Colours colours = new Colours(set.get(ORDER), set.get(THRESHOLD), input.resolution(), words);
        // A reset of just the least length may be seen a sample short.
        long resetLow = Math.max(set.get(RESET) / 2, set.get(RESET) - input.resolution());
        input.stream(new Ws281xReceiver(set.get(THRESHOLD), resetLow, colours).asSink());
        if (colours.skipped > 0) {
            input.note("din: left out bits with no reset before them: " + colours.skipped);
        }
    }

    /** Gathers bits into one word for each LED. */
    public static final class Colours implements Ws281xReceiver.Listener {
        private final ColourOrder order;
        private final long threshold;
        private final long resolution;
        private final Consumer<Word> words;
        private long start;
        private long end;
        private long value;
        private int bits;
        private boolean isMarginal;
        private boolean isUnsynced;
        private long skipped;

        public Colours(ColourOrder order, long threshold, long resolution, Consumer<Word> words) {
            this.order = order;
            this.threshold = threshold;
            this.resolution = resolution;
            this.words = words;
        }

        @Override
        public void bit(long rise, long fall, boolean bit, Sync sync) {
            if (sync == Sync.NONE) {
                skipped++;
                return;
            }
            start = bits == 0 ? rise : start;
            end = fall;
            isMarginal |= Math.abs(fall - rise - threshold) < resolution;
            isUnsynced = sync == Sync.LIKELY;
            value = ShiftOrder.MSB.append(value, bits++, bit);
            if (bits == order.bits()) {
                emit(bits == 24 ? "rgb" : "rgbw", order.toRgb(value));
            }
        }

        @Override
        public void reset(long from, long to) {
            cut(from);
            words.accept(new Word(from, to, ROLE, "reset", 0, 0, List.of()));
        }

        @Override
        public void longPulse(long rise, long fall) {
            cut(rise);
            words.accept(new Word(rise, fall, ROLE, "error", 0, 0, List.of("timing")));
        }

        @Override
        public void cut(long time) {
            if (bits > 0) {
                emit(Word.PARTIAL, value);
            }
        }

        private void emit(String kind, long shown) {
            List<String> errors = new ArrayList<>(0);
            if (isMarginal) {
                errors.add("marginal");
            }
            if (isUnsynced) {
                errors.add("unsynced");
            }
            words.accept(new Word(start, end, ROLE, kind, shown, bits, errors));
            value = 0;
            bits = 0;
            isMarginal = false;
        }
    }
}
