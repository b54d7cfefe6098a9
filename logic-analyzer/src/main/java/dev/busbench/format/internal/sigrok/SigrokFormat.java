package dev.busbench.format.internal.sigrok;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.CaptureFormat;
import dev.busbench.format.internal.archive.Archive;
import dev.busbench.trace.Capture;
import java.io.IOException;

/** Session files of sigrok: a zip of {@code metadata} and chunks of samples. */
public final class SigrokFormat implements CaptureFormat {

    @Override
    public String name() {
        return "sigrok .sr";
    }

    @Override
    public boolean recognises(CaptureFile file) throws IOException {
        return Archive.holds(file, "metadata");
    }

    @Override
    public Capture open(CaptureFile file) throws IOException {
        try (Archive archive = Archive.open(file)) {
            return new SigrokCapture(file, archive);
        }
    }
}
