package dev.busbench.parts.internal;

import java.util.Arrays;

/** What a part holds. Addresses wrap at its size. */
final class PartMemory {
    static final int ERASED = 0xFF;

    private final byte[] bytes;

    PartMemory(int size, int blank) {
        bytes = new byte[size];
        Arrays.fill(bytes, (byte) blank);
    }

    int size() {
        return bytes.length;
    }

    int get(int address) {
        return bytes[Math.floorMod(address, bytes.length)] & 0xFF;
    }

    void put(int address, int value) {
        bytes[Math.floorMod(address, bytes.length)] = (byte) value;
    }

    /** Erases the block of this size in which an address lies. */
    void erase(int address, int block) {
        int size = Math.min(block, bytes.length);
        int start = Math.floorMod(address, bytes.length) / size * size;
        Arrays.fill(bytes, start, start + size, (byte) ERASED);
    }

    /** The address {@code offset} bytes after {@code start}, for a write that wraps within its page. */
    static int inPage(int start, int offset, int page) {
        return start / page * page + (start + offset) % page;
    }
}
