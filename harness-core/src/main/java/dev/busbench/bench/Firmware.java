package dev.busbench.bench;

import dev.busbench.config.internal.Digests;
import java.nio.file.Path;

/**
 * Which image a device ran.
 *
 * @param name the file's name
 * @param sha256 the digest of the file, in hex
 */
public record Firmware(String name, String sha256) {
    /** Identifies a file by its contents. */
    public static Firmware of(Path file, byte[] contents) {
        return new Firmware(String.valueOf(file.getFileName()), Digests.ofBytes(contents));
    }

    @Override
    public String toString() {
        return name + " (SHA-256 " + sha256 + ")";
    }
}
