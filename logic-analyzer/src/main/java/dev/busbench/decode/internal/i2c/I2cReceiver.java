package dev.busbench.decode.internal.i2c;

import dev.busbench.decode.Word;
import dev.busbench.trace.LineSampler;
import java.util.List;
import java.util.function.Consumer;

/** Follows an I2C bus from the first start that it sees. Line 0 is SCL, line 1 is SDA. */
public final class I2cReceiver extends LineSampler {
    private static final int SCL = 0;
    private static final int SDA = 1;
    private static final int BOTH = 0b11;

    private final Consumer<Word> words;
    private final boolean guesses;
    private boolean inTransfer;
    /** The transfer's start was a guess. */
    private boolean unsynced;

    private boolean addressed;
    private boolean reading;

    private int count;
    private int value;
    private long firstRise;
    private long lastRise;
    private long period;

    /** SDA moved under a high clock, in an address or before an acknowledge. What follows shows if that was meant. */
    private boolean inDoubt;

    private long doubtTime;
    private boolean doubtIsStop;

    /** A receiver that waits for a sure start. */
    public I2cReceiver(Consumer<Word> words) {
        this(words, false);
    }

    /**
     * SDA that falls in the sample in which SCL rises may be a start, or a bit of a transfer that the capture cut. A
     * receiver that {@code guesses} takes it for a start, as sigrok does, and marks the transfer's words.
     */
    I2cReceiver(Consumer<Word> words, boolean guesses) {
        this.words = words;
        this.guesses = guesses;
    }

    @Override
    protected void start(long time, long levels) {}

    @Override
    protected void sample(long time, long levels, long edges) {
        if (known() != BOTH) {
            finish(time);
            return;
        }
        if (edges == 0 || (inDoubt && !settleDoubt(time))) {
            return;
        }
        boolean sda = has(levels, SDA);
        if (!has(levels, SCL)) {
            return;
        }
        if (inTransfer && has(edges, SCL)) {
            clock(time, sda);
        } else if (has(edges, SDA) && (guesses || !has(edges, SCL))) {
            unsynced = inTransfer ? unsynced : has(edges, SCL);
            dataMoved(time, sda);
        }
    }

    @Override
    protected void finish(long time) {
        if (inDoubt) {
            settleDoubt(time);
        }
        if (count == Byte.SIZE) {
            emitByte(time);
        } else if (count > 0) {
            emit(firstRise, time, Word.PARTIAL, value, count);
        }
        inTransfer = false;
        count = 0;
    }

    private void dataMoved(long time, boolean rose) {
        if (!inTransfer || (addressed && count < Byte.SIZE)) {
            condition(time, rose);
        } else if (count > 0) {
            inDoubt = true;
            doubtTime = time;
            doubtIsStop = rose;
        }
    }

    /** A start or a stop is held about as long as it was set up. Far less is a spike, or skew against a slow clock edge. */
    private boolean settleDoubt(long time) {
        inDoubt = false;
        boolean meant = time - doubtTime >= (doubtTime - lastRise) / 4;
        if (meant) {
            condition(doubtTime, doubtIsStop);
        }
        return meant;
    }

    private void condition(long time, boolean isStop) {
        // The last clock pulse belongs to the condition, and is no bit.
        if (count > 1) {
            emit(firstRise, lastRise, Word.PARTIAL, value >>> 1, count - 1);
        }
        unsynced &= !inTransfer;
        if (!isStop) {
            emit(time, time, inTransfer ? "repeat-start" : "start", 0, 0);
        } else if (inTransfer) {
            emit(time, time, "stop", 0, 0);
        }
        inTransfer = !isStop;
        addressed = false;
        count = 0;
    }

    private void clock(long time, boolean sda) {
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
