package dev.busbench.filter;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.WindowSink;
import dev.busbench.trace.internal.Voltages;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The part of a capture between two times, both included. It opens with the levels at the first, and times stay as they are. */
public record Window(Capture source, long from, long to) implements Capture {

    /** The same, with the two ends as times. */
    public Window(Capture source, Duration from, Duration to) {
        this(source, from.toNanos(), to.toNanos());
    }

    @Override
    public List<Channel> channels() {
        return source.channels();
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public Optional<Voltages> voltages(int channel) {
        return source.voltages(channel).map(all -> all.between(from, to));
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        WindowSink.stream(source, wanted, from, to, sink);
    }
}
