package dev.busbench.format.internal.lane;

import dev.busbench.trace.Level;
import java.io.IOException;

/** A cursor over the changes in one part of a capture, such as one channel's file. */
public abstract class Lane {
    long time;
    int channel;
    Level level = Level.UNKNOWN;

    /** Moves to the next change and passes it to {@link #found}, or returns false at the end. */
    protected abstract boolean advance() throws IOException;

    /** When the lane's data ends. It is asked after {@link #advance} has returned false. */
    protected abstract long end();

    /** Makes a change the current one, and returns true. */
    protected final boolean found(long newTime, int newChannel, Level newLevel) {
        time = newTime;
        channel = newChannel;
        level = newLevel;
        return true;
    }
}
