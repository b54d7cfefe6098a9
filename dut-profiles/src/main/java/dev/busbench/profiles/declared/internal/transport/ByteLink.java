package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.profiles.declared.internal.frame.Layout;

/** One side's end of a transport, on a running bench. */
public interface ByteLink {
    /** Hears the other side. */
    interface Listener {
        /** A byte is nearly over, so the frame has not paused. */
        default void arriving() {}

        /** A byte has arrived. */
        void received(int value, boolean isSound);

        /** The transport has marked the end of a frame. */
        void boundary();

        /** Sets what a checksum that covers the address begins with, for the next frame. */
        void covering(int[] before);
    }

    /**
     * Sends a frame and returns at once. Slaves on a bus that the master clocks keep it until it is fetched.
     *
     * @param replySize for a master that clocks the reply in, the most bytes that it can have; 0 if none is due
     * @param done runs when the frame itself is over, before any reply is heard
     */
    void send(int[] frame, int replySize, Runnable done);

    /** Listens for as long as the bench is open. */
    void onReceive(Listener listener);

    /** What a checksum that covers the address begins with, in the next frame that is sent. */
    default int[] covered() {
        return Layout.NOTHING;
    }

    /** How late a byte may be heard, in nanoseconds. */
    default long latency() {
        return 0;
    }
}
