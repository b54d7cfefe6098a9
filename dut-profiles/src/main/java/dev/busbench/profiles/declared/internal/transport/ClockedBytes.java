package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.profiles.declared.internal.frame.TimedByte;
import java.util.List;

/** The bytes of a transport with a clock line. */
final class ClockedBytes {
    /** What a master reads from a data line that nobody drives. */
    static final int IDLE = 0xFF;

    /** A transfer is judged in pieces of this many bytes, so that one that never ends takes no more memory. */
    static final int LONGEST_TRANSFER = 1 << 16;

    private ClockedBytes() {}

    /** Hands a monitor one frame, unless it is empty. */
    static void report(List<TimedByte> frame, Transport.Listener listener) {
        if (!frame.isEmpty()) {
            listener.boundary(frame.get(0).start());
            frame.forEach(listener::next);
            listener.boundary(frame.get(frame.size() - 1).end());
        }
    }
}
