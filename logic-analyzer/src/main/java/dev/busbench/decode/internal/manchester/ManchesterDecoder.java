package dev.busbench.decode.internal.manchester;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Word;
import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.decode.internal.RateMeter;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.decode.internal.manchester.ManchesterFrame.Cell;
import dev.busbench.decode.internal.manchester.ManchesterFrame.Mark;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The {@code manchester} decoder. */
public final class ManchesterDecoder implements Decoder {
    private static final String DATA = "data";
    private static final int SYNC_HALVES = 3;
    private static final int IDLE_CELLS = 2;
    private static final Setting<Double> RATE = Setting.frequency("rate", "9600", "Bits a second, to within 10 %.");
    private static final Setting<Slope> ONE =
            Setting.choice("one", Slope.RISING, "The edge in the middle of a 1: rising or falling.");
    private static final Setting<Boolean> SYNC =
            Setting.flag("sync", false, "Whether frames open with 1.5 cells active, 1.5 idle.");
    private static final Setting<LogicLevel> IDLE =
            Setting.choice("idle", LogicLevel.LOW, "The level between frames: low or high.");
    private static final Setting<Integer> BITS = Setting.integer("bits", "8", 1, 64, "Bits in a word, up to 64.");
    private static final Setting<ShiftOrder> ORDER =
            Setting.choice("order", ShiftOrder.MSB, "The bit sent first: msb or lsb.");

    private enum Slope {
        RISING,
        FALLING
    }

    @Override
    public String name() {
        return "manchester";
    }

    @Override
    public String help() {
        return "Manchester frames, cut into words.";
    }

    @Override
    public List<Role> roles() {
        return List.of(new Role(DATA, true, "The coded line."));
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(RATE, ONE, SYNC, IDLE, BITS, ORDER);
    }

    @Override
    public void decode(Input input, Consumer<Word> words) {
        Settings set = input.settings();
        ManchesterFormat format = new ManchesterFormat(
                set.get(RATE),
                set.get(ONE) == Slope.RISING,
                set.get(SYNC) ? SYNC_HALVES : 0,
                IDLE_CELLS,
                set.get(IDLE) == LogicLevel.HIGH);
        Slicer slicer = new Slicer(format.hasSync(), set.get(BITS), set.get(ORDER), words);
        input.stream(new ManchesterReceiver(format, slicer).asSink());
        slicer.flush();
        slicer.rate.report(input, DATA, format.rate(), "bit/s");
    }

    /** Cuts frames into words. */
    private static final class Slicer implements Consumer<ManchesterFrame> {
        private final boolean hasSync;
        private final int bits;
        private final ShiftOrder order;
        private final Consumer<Word> words;
        private final RateMeter rate = new RateMeter();
        private final List<Cell> cells = new ArrayList<>();
        private boolean continues;
        private boolean unsynced;

        Slicer(boolean hasSync, int bits, ShiftOrder order, Consumer<Word> words) {
            this.hasSync = hasSync;
            this.bits = bits;
            this.order = order;
            this.words = words;
        }

        @Override
        public void accept(ManchesterFrame frame) {
            if (hasSync && frame.marks().contains(Mark.CUT_START)) {
                words.accept(new Word(frame.start(), frame.end(), DATA, Word.PARTIAL, 0, 0, List.of()));
                return;
            }
            if (!continues) {
                begin(frame);
            }
            for (Cell cell : frame.cells()) {
                cells.add(cell);
                if (cells.size() == bits) {
                    flush();
                }
            }
            continues = frame.marks().contains(Mark.CONTINUES);
            if (!continues) {
                flush();
            }
            if (frame.isWellCoded()) {
                rate.add(frame.span(), frame.spanHalves() / 2.0);
            }
        }

        private void begin(ManchesterFrame frame) {
            unsynced = frame.marks().contains(Mark.CUT_START);
            if (hasSync) {
                long end = frame.cells().isEmpty()
                        ? frame.end()
                        : frame.cells().get(0).start();
                boolean cut = frame.cells().isEmpty() && frame.isCut();
                List<String> errors = frame.marks().contains(Mark.BAD_SYNC) && !cut ? List.of("coding") : List.of();
                words.accept(new Word(frame.start(), end, DATA, cut ? Word.PARTIAL : "sync", 0, 0, errors));
            }
        }

        void flush() {
            int count = cells.size();
            if (count == 0) {
                return;
            }
            long value = 0;
            boolean valid = true;
            for (int i = 0; i < count; i++) {
                value = order.append(value, i, cells.get(i).bit());
                valid &= cells.get(i).isValid();
            }
            List<String> errors = new ArrayList<>();
            if (!valid) {
                errors.add("coding");
            }
            if (unsynced) {
                errors.add("unsynced");
            }
            String kind = count == bits ? DATA : Word.PARTIAL;
            words.accept(new Word(cells.get(0).start(), cells.get(count - 1).end(), DATA, kind, value, count, errors));
            cells.clear();
        }
    }
}
