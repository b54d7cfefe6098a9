package dev.busbench.reports.internal.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes the values that {@code capture.js} reads. Small numbers take few bytes. */
final class Packer {
    private byte[] bytes = new byte[64];
    private int size;

    Packer flag(boolean value) {
        return oneByte(value ? 1 : 0);
    }

    Packer oneByte(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
        return this;
    }

    /** A number that is not negative: seven bits a byte, the lowest first. */
    Packer number(long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            oneByte((int) (rest & 0x7F) | 0x80);
        }
        return oneByte((int) rest);
    }

    Packer signed(long value) {
        return flag(value < 0).number(Math.abs(value));
    }

    Packer text(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        return number(utf8.length).append(utf8, utf8.length);
    }

    Packer append(Packer other) {
        return append(other.bytes, other.size);
    }

    private Packer append(byte[] more, int length) {
        reserve(length);
        System.arraycopy(more, 0, bytes, size, length);
        size += length;
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
        }
    }

    /** All that was written, deflated and in Base64. */
    byte[] encoded() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream deflating = new DeflaterOutputStream(out, deflater, 1 << 16)) {
            deflating.write(bytes, 0, size);
        } finally {
            deflater.end();
        }
        return Base64.getEncoder().encode(out.toByteArray());
    }
}
