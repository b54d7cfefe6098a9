package dev.busbench.format.internal.archive;

import java.io.EOFException;
import java.io.IOException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates with the JDK's zlib, which is the faster way for samples that change often. */
final class ZlibInflater implements Unpacker {
    private final Inflater inflater = new Inflater(true);
    private final byte[] input = new byte[1 << 13];
    private final Packed packed;

    ZlibInflater(Packed packed) {
        this.packed = packed;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            int count = inflater.inflate(into, offset, length);
            while (count == 0 && !inflater.finished()) {
                int more = packed.read(input, 0, input.length);
                if (more < 0) {
                    throw new EOFException();
                }
                inflater.setInput(input, 0, more);
                count = inflater.inflate(into, offset, length);
            }
            return count == 0 ? -1 : count;
        } catch (DataFormatException e) {
            throw Unpacker.corrupt(e.getMessage());
        }
    }

    @Override
    public void close() {
        inflater.end();
    }
}
