package dev.busbench.filter.internal;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;

/** Counts each channel's edges and gaps. */
public final class EdgeCounter implements EdgeSink {
    private final Count[] counts;
    private long start = Long.MAX_VALUE;
    private long end;

    /** With no edge, the times of the first and the last are 0. */
    public static final class Count {
        private final Channel channel;
        private long edges;
        private long firstEdge;
        private long lastEdge;
        private long gaps;
        private Level level = Level.UNKNOWN;

        Count(Channel channel) {
            this.channel = channel;
        }

        public Channel channel() {
            return channel;
        }

        public long edges() {
            return edges;
        }

        public long firstEdge() {
            return firstEdge;
        }

        public long lastEdge() {
            return lastEdge;
        }

        public long gaps() {
            return gaps;
        }
    }

    private EdgeCounter(List<Channel> channels) {
        counts = channels.stream().map(Count::new).toArray(Count[]::new);
    }

    public static EdgeCounter of(Capture capture) {
        EdgeCounter counter = new EdgeCounter(capture.channels());
        capture.stream(counter);
        return counter;
    }

    @Override
    public void change(long time, int channel, Level level) {
        start = Math.min(start, time);
        Count count = counts[channel];
        if (count.level.isKnown() && level.isKnown()) {
            count.firstEdge = count.edges++ == 0 ? time : count.firstEdge;
            count.lastEdge = time;
        } else if (count.level.isKnown()) {
            count.gaps++;
        }
        count.level = level;
    }

    @Override
    public void end(long time) {
        start = Math.min(start, time);
        end = time;
    }

    public List<Count> counts() {
        return List.of(counts);
    }

    public boolean hasLevels() {
        return counts().stream().anyMatch(count -> count.level.isKnown() || count.gaps > 0);
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }
}
