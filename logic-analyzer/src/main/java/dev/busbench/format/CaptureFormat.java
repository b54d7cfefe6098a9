package dev.busbench.format;

import dev.busbench.trace.Capture;
import java.io.IOException;

/** A layout of capture files. Implementations are found with {@link java.util.ServiceLoader}. */
public interface CaptureFormat {

    /** The name in messages, such as {@code VCD}. */
    String name();

    /** Whether the file's content, not its name, says that it has this layout. */
    boolean recognises(CaptureFile file) throws IOException;

    /** Whether it honours {@link ReadOptions#signals}. */
    default boolean choosesSignals() {
        return false;
    }

    /**
     * Reads as far as the list of channels; the rest is read by each {@link Capture#stream}.
     *
     * @throws dev.busbench.input.InputException with the place and the cause, if the file is corrupt
     */
    Capture open(CaptureFile file) throws IOException;
}
