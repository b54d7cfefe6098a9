package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.config.internal.Fields;
import dev.busbench.input.Names;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import java.util.List;
import java.util.Set;

/** What the transports with a clock line share. */
final class ClockedBytes {
    /** What a master reads from a data line that nobody drives. */
    static final int IDLE = 0xFF;

    /** A transfer is judged in pieces of this many bytes, so that one that never ends takes no more memory. */
    static final int LONGEST_TRANSFER = 1 << 16;

    private ClockedBytes() {}

    static int[] values(List<TimedByte> bytes) {
        return bytes.stream().mapToInt(TimedByte::value).toArray();
    }

    /** Hands a monitor one frame, unless it is empty. */
    static void report(List<TimedByte> frame, Transport.Listener listener) {
        if (!frame.isEmpty()) {
            listener.boundary(frame.get(0).start());
            frame.forEach(listener::next);
            listener.boundary(frame.get(frame.size() - 1).end());
        }
    }

    /** The line that a key names. Two keys cannot name the same one. */
    static String lineName(Fields keys, String key, String otherwise, Set<String> taken) {
        String name = keys.get(key, otherwise, FileSyntax::wire);
        if (!taken.add(name)) {
            throw keys.find(key).orElse(keys.parent()).error("the line " + Names.quote(name) + " is named twice");
        }
        return name;
    }
}
