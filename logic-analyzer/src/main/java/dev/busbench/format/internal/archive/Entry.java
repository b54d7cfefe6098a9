package dev.busbench.format.internal.archive;

/**
 * A file in a zip archive.
 *
 * @param offset where its local header is in the archive
 * @param packed its size in the archive
 */
public record Entry(String name, int method, long crc, long packed, long size, long offset) {
    static final int STORED = 0;
    static final int DEFLATED = 8;
}
