package dev.busbench.profiles.standard.internal.can;

import dev.busbench.trace.Note;

/** Takes what a CAN bus carried, in order of time, after the standard's rules have judged it. */
public interface CanTraffic {
    /** Nothing is made of it. */
    CanTraffic NONE = new CanTraffic() {};

    /**
     * A frame whose CRC is right.
     *
     * @param isTaken whether it was acknowledged and ended with no error, so that its sender will not repeat it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Heard(long start, long end, int id, boolean isExtended, boolean isRemote, byte[] data, boolean isTaken) {}

    /** It is called inside the frame's transaction. */
    default void frame(Heard frame) {}

    /** A damaged frame, an error flag, or edges that form no frame. Any message may have been lost in it. */
    default void damage(long start, long end) {}

    /** An overload flag. The sender of the frame before may have taken it for an error. */
    default void overload(long start, long end) {}

    /** The harness did something. */
    default void note(long time, Note note) {}

    /** Every frame that starts before this time has been given, and no more will be. */
    default void end(long time) {}
}
