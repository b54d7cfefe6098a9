package dev.busbench.format;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.trace.Capture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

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
            if (Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
                throw new InputException(
                        path + ": a capture is read more than once, so it cannot be a pipe or a device");
            }
            for (CaptureFormat format : ServiceLoader.load(CaptureFormat.class)) {
                if (format.recognises(file)) {
                    if (!options.signals().isEmpty() && !format.choosesSignals()) {
                        throw new InputException(path + ": --signals is for VCD and FST, and this is " + format.name());
                    }
                    return format.open(file);
                }
                names.add(format.name());
            }
            String unknown = "not a capture in a known format (" + Names.list(names) + ")";
            throw new InputException(path + ": " + (Files.size(path) == 0 ? "the file is empty" : unknown));
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /**
     * Writes a capture in the format that the file's name ends with, compressed if {@code .gz} follows. The file is
     * written whole or not at all.
     *
     * @param notes hears what the format could not keep
     * @throws InputException if the ending is unknown, or the file cannot be written
     */
    public static void write(Capture capture, Path path, Consumer<String> notes) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        boolean gzip = name.endsWith(".gz");
        String stem = gzip ? name.substring(0, name.length() - ".gz".length()) : name;
        CaptureWriter writer = writer(stem.substring(stem.lastIndexOf('.') + 1));
        try {
            WholeFile.write(path, file -> {
                try (OutputStream out = gzip ? new GZIPOutputStream(file, 1 << 16) : file) {
                    writer.write(capture, out, notes);
                }
            });
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /** Writes a capture as VCD. The same capture always gives the same bytes. The stream is left open. */
    public static void writeVcd(Capture capture, OutputStream out) throws IOException {
        writer("vcd").write(capture, out, note -> {});
    }

    private static CaptureWriter writer(String extension) {
        List<CaptureWriter> writers = ServiceLoader.load(CaptureWriter.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        return Names.find("file ending", extension, writers, CaptureWriter::extension);
    }
}
