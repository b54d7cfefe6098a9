package dev.busbench.decode.internal.onewire;

import dev.busbench.checksum.Crc;
import dev.busbench.checksum.Crcs;
import dev.busbench.decode.Word;
import dev.busbench.decode.internal.ShiftOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes words of the slots after each reset: a ROM command, the ROM that it reads, names or searches, and data. */
public final class RomLayer implements OneWireReceiver.Listener {
    static final String ROLE = "dq";
    private static final Crc ROM_CRC = Crcs.named("CRC-8/MAXIM-DOW");

    private final Consumer<Word> words;
    private final long resolution;
    private Stage stage = Stage.COMMAND;
    private long start;
    private long end;
    private long value;
    private int bits;
    /** The slots of this word so far. A bit of a search takes three. */
    private int slots;

    private boolean noneHasZero;
    private boolean noneHasOne;
    private boolean isSearchLost;
    private long earliestSlot;
    /** A stray pulse shifts every later bit, so this lasts until the next reset. */
    private boolean isMistimed;

    private long skipped;

    private enum Stage {
        COMMAND("rom-command", Byte.SIZE),
        ROM("rom", Long.SIZE),
        SEARCH("rom", Long.SIZE),
        DATA("data", Byte.SIZE);

        private final String kind;
        private final int bits;

        Stage(String kind, int bits) {
            this.kind = kind;
            this.bits = bits;
        }
    }

    /** The {@code resolution} is the line's sample period in nanoseconds, or 0 for exact times. */
    public RomLayer(long resolution, Consumer<Word> words) {
        this.resolution = resolution;
        this.words = words;
    }

    /** How many pulses had no reset before them. */
    long skippedPulses() {
        return skipped;
    }

    @Override
    public void reset(long fall, long rise, OneWireSpeed speed, boolean isWhole) {
        cut(fall);
        words.accept(new Word(fall, rise, ROLE, "reset", 0, 0, isWhole ? List.of() : List.of("unsynced")));
        stage = Stage.COMMAND;
        isMistimed = false;
        earliestSlot = rise;
    }

    @Override
    public void presence(long fall, long rise, OneWireSpeed speed) {
        words.accept(new Word(fall, rise, ROLE, "presence", 0, 0, List.of()));
    }

    @Override
    public void noPresence(long resetEnd, long until) {
        words.accept(new Word(resetEnd, until, ROLE, "no-presence", 0, 0, List.of()));
    }

    @Override
    public void slot(long fall, long rise, boolean bit, OneWireSpeed speed) {
        isMistimed |= fall < earliestSlot || rise - fall > speed.longestSlot + resolution;
        earliestSlot = fall + speed.shortestSlot / 2;
        start = slots == 0 ? fall : start;
        end = Math.max(rise, fall + speed.shortestSlot);
        int step = slots++ % 3;
        if (stage != Stage.SEARCH) {
            append(bit);
        } else if (step == 0) {
            noneHasZero = bit;
        } else if (step == 1) {
            noneHasOne = bit;
        } else {
            isSearchLost |= bit ? noneHasOne : noneHasZero;
            append(bit);
        }
    }

    @Override
    public void skipped(long fall) {
        skipped++;
    }

    @Override
    public void cut(long time) {
        if (slots > 0) {
            end = Math.min(end, time);
            emit(Word.PARTIAL);
        }
    }

    private void append(boolean bit) {
        value = ShiftOrder.LSB.append(value, bits++, bit);
        if (bits == stage.bits) {
            Stage next = stage == Stage.COMMAND ? after((int) value) : Stage.DATA;
            emit(stage.kind);
            stage = next;
        }
    }

    private static Stage after(int command) {
        return switch (command) {
            // Read, the DS2400's read, match, overdrive match, and the DS2408's way out of its test mode.
            case 0x33, 0x0F, 0x55, 0x69, 0x96 -> Stage.ROM;
            // Search and alarm search.
            case 0xF0, 0xEC -> Stage.SEARCH;
            default -> Stage.DATA;
        };
    }

    private void emit(String kind) {
        List<String> errors = new ArrayList<>(0);
        if (bits == Long.SIZE && !hasRightCrc(value)) {
            errors.add("crc");
        }
        if (isSearchLost) {
            errors.add("search");
        }
        if (isMistimed) {
            errors.add("timing");
        }
        words.accept(new Word(start, end, ROLE, kind, value, bits, errors));
        value = 0;
        bits = 0;
        slots = 0;
        isSearchLost = false;
    }

    private static boolean hasRightCrc(long rom) {
        int[] bytes = new int[Long.BYTES];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (int) (rom >>> (Byte.SIZE * i)) & 0xFF;
        }
        return ROM_CRC.of(bytes) == 0;
    }
}
