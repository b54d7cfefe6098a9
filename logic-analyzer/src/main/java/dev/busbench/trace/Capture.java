package dev.busbench.trace;

import java.util.BitSet;
import java.util.List;

/** Recorded wires that can be streamed any number of times: a file, or a {@link Trace} in memory. */
public interface Capture {

    /** The channels; a channel's position here is its number in the stream. */
    List<Channel> channels();

    /**
     * Streams the capture from its start.
     *
     * @param wanted the channels that the sink needs; a source may leave the others out
     * @throws dev.busbench.input.InputException if the source turns out to be corrupt
     */
    void stream(BitSet wanted, EdgeSink sink);

    /** Streams every channel. */
    default void stream(EdgeSink sink) {
        BitSet all = new BitSet();
        all.set(0, channels().size());
        stream(all, sink);
    }
}
