package dev.busbench.format.internal.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Runs the project's inflater on bytes in memory. */
public final class Inflating {
    private Inflating() {}

    /** The content, with what was skipped spelt out again. It fails if the CRC missed any of that. */
    public static byte[] inflate(byte[] packed, int unit) throws IOException {
        RunInflater inflater =
                new RunInflater(new ByteArrayInputStream(packed)::read, unit, new byte[RunInflater.WINDOW]);
        CRC32 crc = new CRC32();
        byte[] out = new byte[1 << 12];
        int size = 0;
        for (int count = 0; count >= 0; count = inflater.read(out, size, 1000)) {
            crc.update(out, size, count);
            size += count;
            int end = size + (int) inflater.skipRepeats(crc);
            out = end + 1000 > out.length ? Arrays.copyOf(out, 2 * end + 1000) : out;
            for (; size < end; size++) {
                out[size] = out[size - unit];
            }
        }
        CRC32 whole = new CRC32();
        whole.update(out, 0, size);
        if (whole.getValue() != crc.getValue()) {
            throw new IllegalStateException("the CRC is not the content's");
        }
        return Arrays.copyOf(out, size);
    }
}
