package dev.busbench.profiles.declared.internal.framing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Consistent overhead byte stuffing: each run of bytes that are not zero follows its length, and a zero ends the frame. */
record Cobs() implements Delimiting {
    private static final int FULL = 0xFF;

    @Override
    public int[] wrap(int[] frame) {
        int[] wire = new int[widest(frame.length)];
        int code = 0;
        int size = 1;
        for (int i = 0; i < frame.length; i++) {
            if (frame[i] != 0) {
                wire[size++] = frame[i];
            }
            if (frame[i] == 0 || (size - code == FULL && i + 1 < frame.length)) {
                wire[code] = size - code;
                code = size++;
            }
        }
        wire[code] = size - code;
        return Arrays.copyOf(wire, size + 1);
    }

    @Override
    public int @Nullable [] unwrap(int[] wire) {
        int[] frame = new int[wire.length];
        int size = 0;
        int next = 0;
        while (next < wire.length) {
            int code = wire[next];
            if (code == 0 || next + code > wire.length) {
                return null;
            }
            System.arraycopy(wire, next + 1, frame, size, code - 1);
            next += code;
            size += code < FULL && next < wire.length ? code : code - 1;
        }
        return Arrays.copyOf(frame, size);
    }

    @Override
    public boolean isEnd(int value) {
        return value == 0;
    }

    @Override
    public int widest(int size) {
        return size + size / (FULL - 1) + 2;
    }

    @Override
    public int[] invalid() {
        return new int[] {5, 1, 0};
    }

    @Override
    public String flaw() {
        return "end within a COBS block";
    }
}
