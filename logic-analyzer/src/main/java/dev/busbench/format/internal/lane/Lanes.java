package dev.busbench.format.internal.lane;

import dev.busbench.input.Names;
import dev.busbench.trace.EdgeSink;
import java.io.IOException;
import java.util.List;

/** Merges lanes into one stream. */
public final class Lanes {
    /** The most channels that a binary capture may have. */
    public static final int MAX_CHANNELS = 1024;

    /** Why a capture with no logic channel is refused. */
    public static final String ONLY_ANALOG = "there are only analog channels; give --threshold to read them as logic";

    private Lanes() {}

    /** Sends every lane's changes in the order of their times, and returns the latest end, if there is any lane. */
    public static long merge(List<? extends Lane> lanes, EdgeSink sink) throws IOException {
        Lane[] live = new Lane[lanes.size()];
        int count = 0;
        for (Lane lane : lanes) {
            if (lane.advance()) {
                live[count++] = lane;
            }
        }
        while (count > 1) {
            int first = 0;
            for (int i = 1; i < count; i++) {
                first = live[i].time < live[first].time ? i : first;
            }
            if (!send(live[first], sink)) {
                System.arraycopy(live, first + 1, live, first, --count - first);
            }
        }
        for (boolean more = count == 1; more; ) {
            more = sendSome(live[0], sink);
        }
        long end = Long.MIN_VALUE;
        for (Lane lane : lanes) {
            end = Math.max(end, lane.end());
        }
        return end;
    }

    /** The note for an analog channel that is left out. */
    public static String skipped(String name) {
        return "skipped the analog channel " + Names.quote(name) + "; give --threshold to read it as logic";
    }

    /** A method that is called often is compiled far sooner than one long loop. */
    private static boolean sendSome(Lane lane, EdgeSink sink) throws IOException {
        for (int i = 0; i < 64; i++) {
            if (!send(lane, sink)) {
                return false;
            }
        }
        return true;
    }

    private static boolean send(Lane lane, EdgeSink sink) throws IOException {
        sink.change(lane.time, lane.channel, lane.level);
        return lane.advance();
    }
}
