package dev.busbench.format;

import dev.busbench.format.internal.vcd.VcdWriter;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.Capture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** Opens and writes capture files. */
public final class Captures {
    private Captures() {}

    /**
     * Opens a capture in whichever format its content shows. Nothing stays open, so there is nothing to close.
     *
     * @throws InputException if the file is missing, corrupt or in no known format
     */
    public static Capture open(Path path) {
        return open(path, ReadOptions.defaults());
    }

    /** Opens a capture that may need a sample rate or a threshold. */
    public static Capture open(Path path, ReadOptions options) {
        CaptureFile file = new CaptureFile(path, options);
        List<String> names = new ArrayList<>();
        try {
            for (CaptureFormat format : ServiceLoader.load(CaptureFormat.class)) {
                if (format.recognises(file)) {
                    return format.open(file);
                }
                names.add(format.name());
            }
            String problem = Files.size(path) == 0 ? "the file is empty" : "not a capture in a known format";
            throw new InputException(path + ": " + problem + " (" + Names.list(names) + ")");
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /** Writes a capture as VCD. The same capture always gives the same bytes. The stream is left open. */
    public static void writeVcd(Capture capture, OutputStream out) throws IOException {
        VcdWriter.write(capture, out);
    }
}
