package dev.busbench.format.internal.dsview;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.CaptureFormat;
import dev.busbench.format.internal.archive.Archive;
import dev.busbench.trace.Capture;
import java.io.IOException;

/** DSView's {@code .dsl}: a zip of a {@code header} and a folder of blocks for each channel. */
public final class DsViewFormat implements CaptureFormat {

    @Override
    public String name() {
        return "DSView .dsl";
    }

    @Override
    public boolean recognises(CaptureFile file) throws IOException {
        return Archive.holds(file, "header");
    }

    @Override
    public Capture open(CaptureFile file) throws IOException {
        try (Archive archive = Archive.open(file)) {
            return new DsViewCapture(file, archive);
        }
    }
}
