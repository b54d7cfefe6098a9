package dev.busbench.format.internal.vcd;

import dev.busbench.format.CaptureWriter;
import dev.busbench.trace.Capture;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Writes value change dumps. */
public final class VcdOutput implements CaptureWriter {

    @Override
    public String extension() {
        return "vcd";
    }

    @Override
    public void write(Capture capture, OutputStream out, Consumer<String> notes) throws IOException {
        VcdWriter.write(capture, out, notes);
    }
}
