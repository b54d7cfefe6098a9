package dev.busbench.profiles.declared.internal.framing;

import org.jspecify.annotations.Nullable;

/** A way to mark where frames end, whatever their bytes are. */
public sealed interface Delimiting permits Stuffing, Cobs, LineEnds {
    /** A frame as it goes on the wire. */
    int[] wrap(int[] frame);

    /** The frame in the bytes before an end; null if {@link #wrap} cannot have made them. */
    int @Nullable [] unwrap(int[] wire);

    /** Whether this byte ends a frame. */
    boolean isEnd(int value);

    /** Whether this byte opens a frame, and is part of it. */
    default boolean isStart(int value) {
        return false;
    }

    /** Whether every frame opens with such a byte. */
    default boolean hasStart() {
        return false;
    }

    /** Whether {@link #wrap} also puts an end before the frame. */
    default boolean isOpenedByEnd() {
        return false;
    }

    /** Whether the bytes before an end only fill the line. */
    default boolean isFill(int[] wire) {
        return wire.length == 0;
    }

    /** The most bytes that a frame of this size takes on the wire. */
    int widest(int size);

    /** Bytes with an end, which are no frame of any protocol. */
    int[] invalid();

    /** What is wrong with bytes that cannot be unwrapped, to follow them in a message. */
    String flaw();
}
