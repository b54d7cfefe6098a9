package dev.busbench.format.internal.saleae;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.CaptureFormat;
import dev.busbench.format.ReadOptions;
import dev.busbench.format.internal.archive.Archive;
import dev.busbench.format.internal.lane.Lanes;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Saleae's binary export: one channel's file, or a folder of them as one capture. */
public final class SaleaeFormat implements CaptureFormat {

    @Override
    public String name() {
        return "Saleae binary";
    }

    @Override
    public boolean recognises(CaptureFile file) throws IOException {
        return !exports(file).isEmpty() || Archive.holds(file, "meta.json");
    }

    @Override
    public Capture open(CaptureFile file) throws IOException {
        List<Path> exports = exports(file);
        if (exports.isEmpty()) {
            throw new InputException(file + ": " + Segments.SAVED_CAPTURE);
        }
        if (exports.size() > Lanes.MAX_CHANNELS) {
            throw new InputException(file + ": over the limit of " + Lanes.MAX_CHANNELS + " channels");
        }
        return new SaleaeCapture(file, exports);
    }

    private static List<Path> exports(CaptureFile file) throws IOException {
        if (!Files.isDirectory(file.path())) {
            return Segments.hasMagic(file.headBytes()) ? List.of(file.path()) : List.of();
        }
        List<Path> exports = new ArrayList<>();
        try (Stream<Path> paths = Files.list(file.path())) {
            for (Path path : paths.sorted().toList()) {
                if (isExport(path)) {
                    exports.add(path);
                }
            }
        }
        return exports;
    }

    /** A file with an export's name counts even if its start is damaged, so that it is reported and not left out. */
    private static boolean isExport(Path path) throws IOException {
        String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
        return Files.isRegularFile(path)
                && name.contains(".bin")
                && (Export.number(path).isPresent()
                        || Segments.hasMagic(new CaptureFile(path, ReadOptions.defaults()).headBytes()));
    }
}
