package dev.busbench.decode.internal.can;

import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.Level;
import java.util.OptionalDouble;

/** Reads a CAN bus on which low is dominant. It keeps the edges until the bus is idle, and then tells what they were. */
public final class CanReceiver implements LineReceiver {
    /** At least ten recessive bits come before a frame, and at most nine before an overload flag. */
    private static final double IDLE_BITS = 9.5;
    /** At least seven come before an overload flag. */
    private static final double DELIMITER_BITS = 6.5;

    private final Listener listener;
    private final FrameSearch search;
    private final Burst burst = new Burst();
    private final double bitTime;
    private final double samplePoint;
    private final long idleTime;

    private Level level = Level.UNKNOWN;
    private long levelSince;
    /** Whether the bus was seen idle before the burst. */
    private boolean isSynced;

    /** Is told what was read, in the order of the starts. */
    public interface Listener {

        /** A frame, whole or not. */
        void frame(CanFrame frame);

        /** The dominant bits of an error frame. The flags of several nodes may overlap in it. */
        default void errorFlag(long start, long end) {}

        /** The dominant bits of an overload frame. */
        default void overloadFlag(long start, long end) {}

        /** Edges were left unread, because the bus was not seen idle before them and they form no right frame. */
        default void skipped(long start) {}

        /** A dominant pulse on an idle bus that is over before its sample point. */
        default void glitch(long start) {}

        /** Dominant bits in the delimiter of an overload frame. */
        default void strayBits(long start) {}
    }

    /**
     * With no {@code dataBitrate}, it takes that of the first frame that switches and has a right CRC.
     *
     * @param resolution the line's sample period in nanoseconds, or 0 for exact times
     */
    public CanReceiver(double bitrate, OptionalDouble dataBitrate, long resolution, Listener listener) {
        this.listener = listener;
        bitTime = 1e9 / bitrate;
        samplePoint = BitSampler.samplePoint(bitTime, resolution);
        idleTime = Math.round(IDLE_BITS * bitTime);
        search = new FrameSearch(bitTime, dataBitrate, resolution);
    }

    /** The data bit rate that was given or has been found. */
    public OptionalDouble dataBitrate() {
        return search.dataBitrate();
    }

    @Override
    public void change(long time, Level to) {
        advanceTo(time);
        Level now = to == Level.FLOATING ? Level.HIGH : to;
        if (now == level) {
            return;
        }
        if (now == Level.UNKNOWN || (now == Level.LOW && burst.isFull())) {
            read(time);
            isSynced = false;
        }
        if (now == Level.LOW ? level == Level.HIGH : now == Level.HIGH && burst.size() > 0) {
            burst.add(time);
        }
        level = now;
        levelSince = time;
    }

    @Override
    public void advanceTo(long time) {
        if (level == Level.HIGH && time - levelSince >= idleTime) {
            read(Long.MAX_VALUE);
            isSynced = true;
        }
    }

    @Override
    public long deadline() {
        return level == Level.HIGH && burst.size() > 0 ? levelSince + idleTime : NEVER;
    }

    private void read(long knownUntil) {
        burst.close(knownUntil);
        int fall = 0;
        while (fall < burst.size()) {
            boolean isGlitch = burst.width(fall) <= samplePoint;
            if (isGlitch && isSynced && fall + 1 < burst.size()) {
                listener.glitch(burst.edge(fall));
            }
            fall = isGlitch ? fall + 2 : readFrame(fall);
        }
        burst.clear();
    }

    /** For how long the bus was recessive before an edge, glitches aside. */
    private double recessiveBefore(int fall, int first) {
        int rise = fall - 1;
        while (rise > first + 1 && burst.width(rise - 1) <= samplePoint / 2) {
            rise -= 2;
        }
        return rise < first ? 0 : (double) (burst.edge(fall) - burst.edge(rise));
    }

    /** Reads a frame and the flags after it, and gives the edge at which another frame may start. */
    private int readFrame(int first) {
        CanFrameReader reader = search.read(burst, first);
        CanFrame frame = reader.frame();
        if (!isSynced && !frame.isProof()) {
            listener.skipped(burst.edge(first));
            return burst.size();
        }
        isSynced = true;
        listener.frame(frame);
        if (reader.isCut()) {
            return burst.size();
        }
        CanFrame.Fault fault = frame.fault();
        boolean isFlagDue = fault != null;
        // The last bits of a right CRC may be dominant too.
        long earliestFlag = fault == null ? Long.MIN_VALUE : fault.start();
        boolean isOverload = false;
        for (int fall = reader.nextFall(); fall < burst.size(); fall += 2) {
            boolean isAfterDelimiter = recessiveBefore(fall, first) > DELIMITER_BITS * bitTime;
            if (burst.width(fall) <= samplePoint) {
                continue;
            }
            if (burst.width(fall) > 5 * bitTime + samplePoint) {
                if (isAfterDelimiter && !isFlagDue) {
                    isOverload = true;
                    listener.overloadFlag(burst.edge(fall), burst.edge(fall + 1));
                } else {
                    listener.errorFlag(Math.max(burst.edge(fall), earliestFlag), burst.edge(fall + 1));
                }
                isFlagDue = false;
            } else if (isAfterDelimiter && fall + 1 < burst.size()) {
                // A frame that does not wait for the intermission.
                return fall;
            } else if (isOverload && fall + 1 < burst.size()) {
                listener.strayBits(burst.edge(fall));
            }
        }
        return burst.size();
    }
}
