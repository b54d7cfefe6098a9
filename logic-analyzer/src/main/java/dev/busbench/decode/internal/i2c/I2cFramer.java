package dev.busbench.decode.internal.i2c;

import dev.busbench.decode.Word;
import java.util.List;
import java.util.function.Consumer;

/** Makes words of an I2C bus's clock pulses, starts and stops. */
final class I2cFramer {
    private final Consumer<Word> words;
    private boolean inTransfer;
    /** The transfer's start was a guess. */
    private boolean unsynced;

    private boolean addressed;
    private boolean reading;

    private long pulses;
    private int count;
    private int value;
    private long firstRise;
    private long lastRise;
    private long period;

    I2cFramer(Consumer<Word> words) {
        this.words = words;
    }

    boolean inTransfer() {
        return inTransfer;
    }

    /** The clock pulses since the last start. */
    long pulses() {
        return pulses;
    }

    void condition(long time, boolean isStop, boolean guessed) {
        // The last clock pulse belongs to the condition, and is no bit.
        if (count > 1) {
            emit(firstRise, lastRise, Word.PARTIAL, value >>> 1, count - 1);
        }
        unsynced = guessed;
        if (!isStop) {
            emit(time, time, inTransfer ? "repeat-start" : "start", 0, 0);
        } else if (inTransfer) {
            emit(time, time, "stop", 0, 0);
        }
        inTransfer = !isStop;
        addressed = false;
        count = 0;
        pulses = 0;
    }

    void clock(long time, boolean sda) {
        if (!inTransfer) {
            return;
        }
        pulses++;
        if (count == Byte.SIZE) {
            emitByte(time);
            emit(time, time + period, sda ? "nack" : "ack", 0, 0);
            count = 0;
            return;
        }
        if (count == 0) {
            firstRise = time;
            value = 0;
        }
        value = value << 1 | (sda ? 1 : 0);
        period = time - lastRise;
        lastRise = time;
        count++;
    }

    /** The capture ends, or has a gap. */
    void cut(long time) {
        if (count == Byte.SIZE) {
            emitByte(time);
        } else if (count > 0) {
            emit(firstRise, time, Word.PARTIAL, value, count);
        }
        inTransfer = false;
        count = 0;
    }

    private void emitByte(long now) {
        long end = Math.min(now, lastRise + period);
        if (addressed) {
            emit(firstRise, end, reading ? "data-read" : "data-write", value, Byte.SIZE);
        } else {
            addressed = true;
            reading = (value & 1) != 0;
            emit(firstRise, end, reading ? "address-read" : "address-write", value >>> 1, Byte.SIZE - 1);
        }
    }

    private void emit(long start, long end, String kind, int bitsValue, int bits) {
        words.accept(new Word(start, end, "sda", kind, bitsValue, bits, unsynced ? List.of("unsynced") : List.of()));
    }
}
