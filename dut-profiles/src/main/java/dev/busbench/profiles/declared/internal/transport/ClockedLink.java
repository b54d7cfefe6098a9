package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.profiles.declared.internal.frame.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One end of a transport with a clock line. */
abstract class ClockedLink implements ByteLink {
    final List<Listener> listeners = new ArrayList<>();

    /** How long a master takes to fetch the reply to its latest request. */
    long latency;

    @Override
    public void onReceive(Listener listener) {
        listeners.add(listener);
    }

    @Override
    public long latency() {
        return latency;
    }

    /** Hands the models one frame, unless it is empty. */
    void deliver(int[] frame) {
        deliver(frame, Layout.NOTHING);
    }

    void deliver(int[] frame, int[] before) {
        for (Listener listener : frame.length == 0 ? List.<Listener>of() : listeners) {
            listener.covering(before);
            IntStream.of(frame).forEach(value -> listener.received(value, true));
            listener.boundary();
        }
    }
}
