package dev.busbench.receive;

import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import org.apiguardian.api.API;

/**
 * Reads one line, from a recording or live. Times never go back. {@link Level#UNKNOWN} is a gap, which cuts what is being
 * read; {@link Level#FLOATING} is an idle line.
 */
public interface LineReceiver {
    /** The deadline of a receiver that waits for nothing but an edge. */
    long NEVER = Long.MAX_VALUE;

    /** The line has this level from {@code time} on. The first call gives the first level; a repeat does no harm. */
    void change(long time, Level level);

    /** The line has not changed before {@code time}. */
    default void advanceTo(long time) {}

    /** When to call {@link #advanceTo} if no edge comes first, or {@link #NEVER}. Ask again after every call. */
    default long deadline() {
        return NEVER;
    }

    /** The recording is over. */
    default void end(long time) {
        change(time, Level.UNKNOWN);
    }

    /** This receiver as the sink of a stream that has only its line. */
    @API(status = API.Status.INTERNAL)
    default EdgeSink asSink() {
        return new EdgeSink() {
            @Override
            public void change(long time, int channel, Level level) {
                LineReceiver.this.change(time, level);
            }

            @Override
            public void end(long time) {
                LineReceiver.this.end(time);
            }
        };
    }
}
