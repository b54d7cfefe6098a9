package dev.busbench.decode.internal.i2c;

import dev.busbench.decode.Word;
import dev.busbench.trace.LineSampler;
import java.util.function.Consumer;

/** Follows an I2C bus from the first start that it sees. Line 0 is SCL, line 1 is SDA. */
public final class I2cReceiver extends LineSampler {
    private static final int SCL = 0;
    private static final int SDA = 1;
    private static final int BOTH = 0b11;
    /** A start or a stop is held about as long as it was set up. One part in this many is too little to be sure of. */
    private static final int NEAR = 4;

    private final I2cFramer framer;
    private final SkewResolver resolver;
    private final boolean guesses;

    /** SCL rose in a transfer, and what follows shows whether the pulse is a plain bit. */
    private boolean inPulse;

    private long rise;
    private boolean sdaAtRise;
    private boolean sdaMoved;
    private long movedAt;
    private long previousHigh = Long.MAX_VALUE;

    /** A receiver that waits for a sure start. */
    public I2cReceiver(Consumer<Word> words) {
        this(words, false);
    }

    /**
     * SDA that falls in the sample in which SCL rises may be a start, or a bit of a transfer that the capture cut. A
     * receiver that {@code guesses} takes it for a start, as sigrok does, and marks the transfer's words.
     */
    I2cReceiver(Consumer<Word> words, boolean guesses) {
        this.framer = new I2cFramer(words);
        this.resolver = new SkewResolver(framer);
        this.guesses = guesses;
    }

    @Override
    protected void start(long time, long levels) {}

    @Override
    protected void sample(long time, long levels, long edges) {
        if (known() != BOTH) {
            finish(time);
        } else if (!has(levels, SCL)) {
            if (inPulse) {
                clockFell(time);
            }
        } else if (framer.inTransfer() && has(edges, SCL)) {
            inPulse = true;
            rise = time;
            sdaAtRise = has(levels, SDA);
        } else if (has(edges, SDA) && (guesses || !has(edges, SCL))) {
            dataMoved(time, has(levels, SDA), has(edges, SCL));
        }
    }

    @Override
    protected void finish(long time) {
        if (sdaMoved && !isSpike(time)) {
            condition();
        } else if (inPulse) {
            resolver.clock(rise, sdaAtRise);
        }
        inPulse = false;
        sdaMoved = false;
        resolver.release(false);
        framer.cut(time);
    }

    private void clockFell(long time) {
        if (!sdaMoved) {
            resolver.clock(rise, sdaAtRise);
            previousHigh = time - rise;
        } else if (isNearAnEdge(time)) {
            resolver.doubtfulClock(rise, sdaAtRise, movedAt, time);
            previousHigh = time - rise;
        } else {
            condition();
        }
        inPulse = false;
        sdaMoved = false;
    }

    /** The pulse before is a measure too, as a master may pause with SCL high before a start or after a stop. */
    private boolean isNearAnEdge(long fall) {
        long setUp = movedAt - rise;
        long hold = fall - movedAt;
        return Math.min(setUp, hold) < Math.min(Math.max(setUp, hold), previousHigh) / NEAR;
    }

    private void dataMoved(long time, boolean rose, boolean withClock) {
        if (sdaMoved) {
            if (isSpike(time)) {
                sdaMoved = false;
                return;
            }
            condition();
        }
        if (inPulse) {
            sdaMoved = true;
            movedAt = time;
        } else if (!framer.inTransfer()) {
            previousHigh = Long.MAX_VALUE;
            framer.condition(time, rose, withClock);
        }
    }

    /** Whether the move is too brief to count, in an address or before an acknowledge. */
    private boolean isSpike(long until) {
        long pulse = resolver.pulses() + 1;
        return (pulse <= Byte.SIZE || pulse % SkewResolver.PULSES_PER_BYTE == Byte.SIZE)
                && until - movedAt < (movedAt - rise) / NEAR;
    }

    /** The move in this pulse was a start or a stop. */
    private void condition() {
        resolver.clock(rise, sdaAtRise);
        resolver.release(true);
        framer.condition(movedAt, !sdaAtRise, false);
        inPulse = false;
        sdaMoved = false;
    }
}
