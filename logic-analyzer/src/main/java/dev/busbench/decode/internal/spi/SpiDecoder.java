package dev.busbench.decode.internal.spi;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Word;
import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.input.InputException;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.LineSampler;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** The {@code spi} decoder. */
public final class SpiDecoder implements Decoder {
    private static final int CLK = 0;
    private static final int MOSI = 1;
    private static final int MISO = 2;
    private static final int CS = 3;

    public static final Setting<Integer> CPOL = Setting.integer("cpol", "0", 0, 1, "The clock's idle level: 0 or 1.");
    public static final Setting<Integer> CPHA =
            Setting.integer("cpha", "0", 0, 1, "0 samples on a pulse's first edge, 1 on its second.");
    public static final Setting<Integer> BITS = Setting.integer("bits", "8", 1, 64, "Bits in a word, up to 64.");
    public static final Setting<ShiftOrder> ORDER =
            Setting.choice("order", ShiftOrder.MSB, "The bit sent first: msb or lsb.");
    public static final Setting<LogicLevel> CS_ACTIVE =
            Setting.choice("cs-active", LogicLevel.LOW, "The level that selects: low or high.");

    @Override
    public String name() {
        return "spi";
    }

    @Override
    public String help() {
        return "SPI words in any mode. Needs mosi, miso or both.";
    }

    @Override
    public List<Role> roles() {
        return List.of(
                new Role("clk", true, "The clock."),
                new Role("mosi", false, "Data from the master."),
                new Role("miso", false, "Data from the slave."),
                new Role("cs", false, "Chip select; without it, every clock counts."));
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CPOL, CPHA, BITS, ORDER, CS_ACTIVE);
    }

    @Override
    public void decode(Input input, Consumer<Word> words) {
        if (!input.has(MOSI) && !input.has(MISO)) {
            throw new InputException("no channel for mosi or miso. Name one with --map, such as --map mosi=CHANNEL");
        }
        if (!input.has(CS)) {
            input.note("no channel for cs, so bits are counted from the first clock edge; --map cs=CHANNEL names one");
        }
        input.stream(reader(input.settings(), input::has, words));
    }

    /** A sink for the lines, numbered by role, that reads words by these settings. */
    public static EdgeSink reader(Settings settings, IntPredicate isConnected, Consumer<Word> words) {
        return new Bus(settings, isConnected, words);
    }

    private static final class Bus extends LineSampler implements SpiShifter.Listener {
        private final Consumer<Word> words;
        private final SpiShifter shifter;
        private final boolean hasMosi;
        private final boolean hasMiso;
        private final boolean hasSelect;
        private final boolean selectsHigh;
        private boolean wasKnown;
        /** Clock edges may have been lost since the slave was last deselected. */
        private boolean unsynced;

        Bus(Settings set, IntPredicate isConnected, Consumer<Word> words) {
            this.words = words;
            shifter = new SpiShifter(
                    new SpiFormat(set.get(CPOL) == 1, set.get(CPHA) == 1, set.get(BITS), set.get(ORDER)), this);
            hasMosi = isConnected.test(MOSI);
            hasMiso = isConnected.test(MISO);
            hasSelect = isConnected.test(CS);
            selectsHigh = set.get(CS_ACTIVE) == LogicLevel.HIGH;
        }

        @Override
        protected void start(long time, long levels) {
            sample(time, levels, 0);
        }

        @Override
        protected void sample(long time, long levels, long edges) {
            boolean isKnown = has(known(), CLK) && (!hasSelect || has(known(), CS));
            boolean selected = !hasSelect || has(levels, CS) == selectsHigh;
            if (has(edges, CS) || !isKnown) {
                if (!isKnown) {
                    shifter.flush();
                } else if (selected) {
                    shifter.select(time);
                } else {
                    deselect(time, levels, edges);
                }
                unsynced = !has(edges, CS) && (unsynced || wasKnown);
            }
            wasKnown = isKnown;
            if (isKnown && has(edges, CLK) && selected) {
                clock(time, levels);
            }
        }

        private void deselect(long time, long levels, long edges) {
            if (has(edges, CLK) && shifter.completesWord(has(levels, CLK))) {
                clock(time, levels);
            }
            shifter.deselect(time);
        }

        private void clock(long time, long levels) {
            shifter.clock(time, has(levels, CLK), level(levels, MOSI), level(levels, MISO));
        }

        @Override
        protected void finish(long time) {
            shifter.flush();
        }

        @Override
        public void word(SpiWord word) {
            emit(word, "mosi", "miso");
        }

        @Override
        public void partial(SpiWord word) {
            emit(word, Word.PARTIAL, Word.PARTIAL);
        }

        private Level level(long levels, int line) {
            return has(known(), line) ? Level.of(has(levels, line)) : Level.UNKNOWN;
        }

        private void emit(SpiWord word, String mosiKind, String misoKind) {
            long start = word.firstEdge();
            long end = word.lastEdge();
            if (hasMosi) {
                words.accept(
                        new Word(start, end, "mosi", mosiKind, word.mosi(), word.bits(), errors(word.mosiKnown())));
            }
            if (hasMiso) {
                words.accept(
                        new Word(start, end, "miso", misoKind, word.miso(), word.bits(), errors(word.misoKnown())));
            }
        }

        private List<String> errors(boolean dataKnown) {
            if (dataKnown) {
                return unsynced ? List.of("unsynced") : List.of();
            }
            return unsynced ? List.of("unknown", "unsynced") : List.of("unknown");
        }
    }
}
