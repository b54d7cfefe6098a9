package dev.busbench.cli.internal;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;

/** Counts each channel's edges and gaps. */
final class EdgeCensus implements EdgeSink {
    private final Count[] counts;
    private long start = Long.MAX_VALUE;
    private long end;

    /** With no edge, the times of the first and the last are 0. */
    static final class Count {
        final Channel channel;
        long edges;
        long firstEdge;
        long lastEdge;
        long gaps;
        private Level level = Level.UNKNOWN;

        Count(Channel channel) {
            this.channel = channel;
        }
    }

    private EdgeCensus(List<Channel> channels) {
        counts = channels.stream().map(Count::new).toArray(Count[]::new);
    }

    static EdgeCensus of(Capture capture) {
        EdgeCensus census = new EdgeCensus(capture.channels());
        capture.stream(census);
        return census;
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

    List<Count> counts() {
        return List.of(counts);
    }

    boolean hasLevels() {
        return counts().stream().anyMatch(count -> count.level.isKnown() || count.gaps > 0);
    }

    long start() {
        return start;
    }

    long end() {
        return end;
    }
}
