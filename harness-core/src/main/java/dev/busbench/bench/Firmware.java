package dev.busbench.bench;

import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Which image a device ran.
 *
 * @param name the file's name
 * @param sha256 the digest of the file, in hex
 */
public record Firmware(String name, String sha256) {
    /** Identifies a file by its contents. */
    public static Firmware of(Path file, byte[] contents) {
        try {
            byte[] digest = java.security.MessageDigest.getInstance("SHA-256").digest(contents);
            return new Firmware(
                    String.valueOf(file.getFileName()), HexFormat.of().formatHex(digest));
        } catch (java.security.NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    @Override
    public String toString() {
        return name + " (SHA-256 " + sha256 + ")";
    }
}
