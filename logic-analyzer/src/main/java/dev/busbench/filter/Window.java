package dev.busbench.filter;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.WindowSink;
import java.util.BitSet;
import java.util.List;

/** The part of a capture between two times, both included. It opens with the levels at the first, and times stay as they are. */
public record Window(Capture source, long from, long to) implements Capture {

    @Override
    public List<Channel> channels() {
        return source.channels();
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        WindowSink.stream(source, wanted, from, to, sink);
    }
}
