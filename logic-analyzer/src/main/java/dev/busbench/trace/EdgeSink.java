package dev.busbench.trace;

/**
 * Receives a capture as a stream.
 *
 * <p>Times never go back. Every channel starts {@link Level#UNKNOWN}, so its first call gives its first level and is
 * not an edge. No call repeats the level that a channel already has. Changes at one time come in no set order;
 * {@link LineSampler} joins them. {@link #end} comes once, last.
 */
public interface EdgeSink {

    /** A channel took a new level. */
    void change(long time, int channel, Level level);

    /** The harness did something. Only live recordings have notes. */
    default void note(long time, Note note) {}

    /** The capture ends at {@code time}, which may be later than its last change. */
    default void end(long time) {}
}
