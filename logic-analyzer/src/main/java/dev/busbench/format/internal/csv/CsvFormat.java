package dev.busbench.format.internal.csv;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.CaptureFormat;
import dev.busbench.trace.Capture;
import java.io.IOException;
import java.util.regex.Pattern;

/** Delimited text. It has no mark of its own, so it takes any text that looks like a table and is not a VCD. */
public final class CsvFormat implements CaptureFormat {
    private static final Pattern FOREIGN = Pattern.compile(
            "[\\x00-\\x08\\x0e-\\x19]|\\A\\s*+[<{]|^[ \\t]*+\\$(date|version|comment|timescale|scope|var)\\b",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final Pattern TABLE = Pattern.compile(
            "^[ \"]*+(?:[-+−.]{0,2}\\d|(?:time.{0,20}|record length[ \"]*+)[,;\\t|])|[,;\\t|][ \"]*+[01][ \"]*+(?:[,;\\t|]|$)",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    @Override
    public String name() {
        return "CSV";
    }

    @Override
    public boolean recognises(CaptureFile file) throws IOException {
        String head = file.head();
        return !FOREIGN.matcher(head).find() && TABLE.matcher(head).find();
    }

    @Override
    public Capture open(CaptureFile file) throws IOException {
        return new CsvCapture(file);
    }
}
