package dev.busbench.format;

import dev.busbench.trace.Capture;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** A layout that captures can be written in. Implementations are found with {@link java.util.ServiceLoader}. */
public interface CaptureWriter {

    /** The file name ending that chooses it, in lower case and with no dot, such as {@code vcd}. */
    String extension();

    /**
     * Writes a capture in constant memory, streaming it as often as it needs. {@code out} is left open.
     *
     * @param notes hears what the layout could not keep, such as unknown levels
     * @throws dev.busbench.input.InputException if the capture cannot be put into this layout
     */
    void write(Capture capture, OutputStream out, Consumer<String> notes) throws IOException;
}
