package dev.busbench.fuzz;

import dev.busbench.format.internal.archive.Inflating;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Whatever zlib inflates, the project's inflater must give the same bytes for. The first byte is the sample's width. */
public final class InflateFuzzer {
    private static final byte[] EXPECTED = new byte[1 << 23];

    private InflateFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length < 2 || input.length > 4096) {
            return;
        }
        byte[] packed = Arrays.copyOfRange(input, 1, input.length);
        int size = inflateWithZlib(packed);
        try {
            byte[] content = Inflating.inflate(packed, 1 + (input[0] & 127));
            if (size >= 0 && !Arrays.equals(content, 0, content.length, EXPECTED, 0, size)) {
                throw new IllegalStateException("zlib gives other bytes");
            }
        } catch (IOException e) {
            if (size >= 0) {
                throw e;
            }
        }
    }

    private static int inflateWithZlib(byte[] packed) {
        Inflater zlib = new Inflater(true);
        try {
            zlib.setInput(packed);
            int size = zlib.inflate(EXPECTED);
            return zlib.finished() ? size : -1;
        } catch (DataFormatException e) {
            return -1;
        } finally {
            zlib.end();
        }
    }
}
