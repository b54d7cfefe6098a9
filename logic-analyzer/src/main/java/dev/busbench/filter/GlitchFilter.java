package dev.busbench.filter;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.internal.Voltages;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A capture without its short pulses. A level counts only if it lasts the whole width, and then keeps its own time, so
 * the edges that remain do not move. First levels and gaps always count.
 *
 * @param width the shortest pulse that is kept, in nanoseconds
 */
public record GlitchFilter(Capture source, long width) implements Capture {

    /** The same, with the width as a time. */
    public GlitchFilter(Capture source, Duration width) {
        this(source, width.toNanos());
    }

    @Override
    public List<Channel> channels() {
        return source.channels();
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public Optional<Voltages> voltages(int channel) {
        return source.voltages(channel);
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        source.stream(wanted, new GlitchSink(channels().size(), width, sink));
    }
}
