package dev.busbench.fuzz;

import dev.busbench.format.Zips;
import java.nio.charset.StandardCharsets;

/** Turns a fuzzer's input into an archive, so that it gets past the CRCs to the entries' content. */
final class Archives {
    private Archives() {}

    /** A zip is taken as it is. Anything else is names and contents in turn, with {@code |} between them. */
    static byte[] from(byte[] input) {
        String text = new String(input, StandardCharsets.ISO_8859_1);
        if (text.startsWith("PK")) {
            return input;
        }
        Zips zip = new Zips();
        String[] parts = text.split("\\|", -1);
        for (int i = 0; i + 1 < parts.length; i += 2) {
            zip.with(
                    parts[i].substring(0, Math.min(parts[i].length(), 100)),
                    parts[i + 1].getBytes(StandardCharsets.ISO_8859_1));
        }
        return zip.bytes(Zips.STORE);
    }
}
