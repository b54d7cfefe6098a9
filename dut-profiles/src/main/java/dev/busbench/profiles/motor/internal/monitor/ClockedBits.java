package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.profiles.motor.MotorCodec;
import dev.busbench.profiles.motor.MotorLines;
import java.util.Arrays;
import java.util.OptionalLong;

/** The clock edges of one phase, and the bytes that they sampled. All are counted, and the first eight bytes kept. */
final class ClockedBits {
    static final int EDGES_PER_BYTE = 16;

    private static final int CLK = MotorLines.BUS.indexOf(MotorLines.CLK);
    private static final int DOUT = MotorLines.BUS.indexOf(MotorLines.DOUT);
    private static final int DIN = MotorLines.BUS.indexOf(MotorLines.DIN);
    private static final int KEPT_EDGES = 8 * EDGES_PER_BYTE;

    private static final long[] NO_EDGES = {};

    private final MotorCodec codec;
    /** From the first leading edge on. */
    private long[] edges = NO_EDGES;

    private int kept;
    private long firstEdge = Long.MAX_VALUE;
    private long clocks;
    private long dout;
    private long din;

    ClockedBits(MotorCodec codec) {
        this.codec = codec;
    }

    /** Takes a clock edge, with the levels of the bus after it. */
    void add(long time, long levels) {
        long leading = levels >>> CLK & 1;
        clocks += leading;
        if (kept < edges.length || makeRoom(time)) {
            edges[kept++] = time;
            if (codec.samplesOn(leading == 1)) {
                shiftIn(levels);
            }
        }
    }

    private void shiftIn(long levels) {
        dout |= (levels >>> DOUT & 1) << (Long.SIZE - clocks);
        din |= (levels >>> DIN & 1) << (Long.SIZE - clocks);
    }

    /** False for an edge that is not kept: one before the first leading edge, or after the last kept byte. */
    private boolean makeRoom(long time) {
        firstEdge = Math.min(firstEdge, time);
        if (clocks == 0 || kept == KEPT_EDGES) {
            return false;
        }
        edges = Arrays.copyOf(edges, kept == 0 ? EDGES_PER_BYTE : Math.min(KEPT_EDGES, kept * 4));
        return true;
    }

    /** The number of pulses that began in the phase. */
    long clocks() {
        return clocks;
    }

    /** When CLK first moved either way, if it did. */
    OptionalLong firstEdge() {
        return firstEdge == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(firstEdge);
    }

    /** The number of kept bytes whose every edge is there. */
    int wholeBytes() {
        return kept / EDGES_PER_BYTE;
    }

    int keptEdges() {
        return kept;
    }

    long edge(int index) {
        return edges[index];
    }

    long byteStart(int index) {
        return edges[index * EDGES_PER_BYTE];
    }

    long byteEnd(int index) {
        return edges[(index + 1) * EDGES_PER_BYTE - 1];
    }

    int dout(int index) {
        return codec.wire((int) (dout >>> (Long.SIZE - Byte.SIZE * (index + 1))));
    }

    int din(int index) {
        return codec.wire((int) (din >>> (Long.SIZE - Byte.SIZE * (index + 1))));
    }

    /** Whether the phase is one byte and no more. */
    boolean isOneByte() {
        return clocks == Byte.SIZE && wholeBytes() == 1;
    }
}
