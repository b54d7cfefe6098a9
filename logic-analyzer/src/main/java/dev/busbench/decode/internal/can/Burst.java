package dev.busbench.decode.internal.can;

import java.util.Arrays;

/** The edges between two idle stretches of a bus. Those at even places fall, to the dominant level. */
final class Burst {
    /** Five times the edges of the longest frame. */
    private static final int MOST_EDGES = 4096;

    private long[] edges = new long[64];
    private int size;
    private long knownUntil;

    void add(long time) {
        if (size == edges.length) {
            edges = Arrays.copyOf(edges, 2 * size);
        }
        edges[size++] = time;
    }

    /** No more edges come. After the last one the level lasts until {@code time}. */
    void close(long time) {
        knownUntil = time;
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    boolean isFull() {
        return size >= MOST_EDGES;
    }

    /** The time of an edge; past the last one, the time up to which the level is known. */
    long edge(int index) {
        return index < size ? edges[index] : knownUntil;
    }

    /** How long the level lasts that begins at an edge. */
    double width(int index) {
        return edge(index + 1) == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) (edge(index + 1) - edge(index));
    }
}
