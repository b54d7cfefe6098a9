package dev.busbench.profiles.declared.internal.frame;

/** Cuts one wire's bytes into frames, for the monitor and the models alike. */
public interface FrameCutter {
    void add(TimedByte next);

    /** The wire has been quiet for its gap. */
    void pause();

    /** The frame is over, whole or not, and the next byte opens one. */
    void close();

    /** The start of the bytes that are in no frame yet; {@link Long#MAX_VALUE} if there are none. */
    long busySince();

    /** Sets what a checksum that covers the address begins with, for the frames from now on. */
    default void covering(int[] before) {}
}
