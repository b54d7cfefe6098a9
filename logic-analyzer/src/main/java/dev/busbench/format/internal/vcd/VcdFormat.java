package dev.busbench.format.internal.vcd;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.CaptureFormat;
import dev.busbench.trace.Capture;
import java.io.IOException;
import java.util.regex.Pattern;

/** Value change dumps. */
public final class VcdFormat implements CaptureFormat {
    private static final Pattern KEYWORD = Pattern.compile(
            "^\\s*\\$(date|version|comment|timescale|scope|var)\\b", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    @Override
    public String name() {
        return "VCD";
    }

    @Override
    public boolean recognises(CaptureFile file) throws IOException {
        return KEYWORD.matcher(file.head()).find();
    }

    @Override
    public boolean choosesSignals() {
        return true;
    }

    @Override
    public Capture open(CaptureFile file) throws IOException {
        return new VcdCapture(file, file::openText, file.options());
    }
}
