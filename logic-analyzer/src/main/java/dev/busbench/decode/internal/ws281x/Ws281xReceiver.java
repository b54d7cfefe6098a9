package dev.busbench.decode.internal.ws281x;

import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.Level;

/** Reads bits as a WS281x does: by how long each pulse is high, however long the line is low after it. */
public final class Ws281xReceiver implements LineReceiver {
    /** Twice the period of the slowest chips, so no level of a bit lasts this long. */
    private static final long LONGEST_LEVEL = 5_000;

    private final long threshold;
    private final long resetLow;
    private final Listener listener;
    private Level level = Level.UNKNOWN;
    private long levelSince;
    private boolean isEdgeSeen;
    private Sync sync = Sync.NONE;

    /** What is known of a bit's place in its frame. */
    public enum Sync {
        /** The recording began, or came back from a gap, among the frame's bits. */
        NONE,
        /** It began in a pause, but saw too little of it to know that it was a reset. */
        LIKELY,
        /** The frame came after a reset. */
        SURE
    }

    /** Is told of each pulse and each reset when it ends. */
    public interface Listener {

        /** A high pulse. The line is low from its fall to the rise of the next, or to a reset's end. */
        void bit(long rise, long fall, boolean bit, Sync sync);

        /** The line fell, and stayed low for long enough to latch the colours. */
        void reset(long start, long end);

        /** The line was high for too long to be a bit. */
        void longPulse(long rise, long fall);

        /** A gap or the end of the recording. */
        void cut(long time);
    }

    /** A pulse longer than {@code threshold} is a 1, and a low of {@code resetLow} or more is a reset. */
    public Ws281xReceiver(long threshold, long resetLow, Listener listener) {
        this.threshold = threshold;
        this.resetLow = resetLow;
        this.listener = listener;
    }

    @Override
    public void change(long time, Level to) {
        Level now = to == Level.FLOATING ? Level.LOW : to;
        if (now == level) {
            return;
        }
        if (level == Level.LOW) {
            endLow(time);
        } else if (level == Level.HIGH && now == Level.LOW && isEdgeSeen) {
            endHigh(time);
        }
        if (now == Level.UNKNOWN) {
            listener.cut(time);
            sync = Sync.NONE;
        }
        isEdgeSeen = level != Level.UNKNOWN;
        level = now;
        levelSince = time;
    }

    private void endLow(long time) {
        if (time - levelSince >= resetLow) {
            sync = Sync.SURE;
            if (isEdgeSeen) {
                listener.reset(levelSince, time);
            }
        } else if (!isEdgeSeen && time - levelSince > LONGEST_LEVEL) {
            sync = Sync.LIKELY;
        }
    }

    private void endHigh(long time) {
        long high = time - levelSince;
        if (high > Math.max(LONGEST_LEVEL, 4 * threshold)) {
            listener.longPulse(levelSince, time);
            sync = Sync.NONE;
        } else {
            listener.bit(levelSince, time, high > threshold, sync);
        }
    }
}
