package dev.busbench.trace;

import dev.busbench.trace.internal.Voltages;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Recorded wires that can be streamed any number of times: a file, or a {@link Trace}. */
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

    /** The samples behind a channel that was read through a threshold. */
    @API(status = API.Status.INTERNAL)
    default Optional<Voltages> voltages(int channel) {
        return Optional.empty();
    }

    /** Streams every channel. */
    default void stream(EdgeSink sink) {
        BitSet all = new BitSet();
        all.set(0, channels().size());
        stream(all, sink);
    }
}
