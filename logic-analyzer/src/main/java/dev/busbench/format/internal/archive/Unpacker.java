package dev.busbench.format.internal.archive;

import java.io.IOException;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Gives the content of one entry. */
interface Unpacker {

    /** Reads at least one byte, or returns -1 at the end. */
    int read(byte[] into, int offset, int length) throws IOException;

    /** Passes over whole samples that are known to repeat the last one, adds them to the CRC and counts their bytes. */
    default long skipRepeats(CRC32 crc) {
        return 0;
    }

    /** Frees what is held outside the heap. */
    default void close() {}

    /** The error for data that breaks the rules of deflate. */
    static IOException corrupt(@Nullable String cause) {
        return new IOException("the packed data is corrupt (" + cause + ")");
    }
}
