package dev.busbench.format.internal.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.format.internal.vcd.VcdHeader.Variable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a variable by its identifier. One of up to eight bytes is looked up as a number, which spares it a string. */
final class Identifiers {
    private static final long SCATTER = 0x9e3779b97f4a7c15L;

    private final Map<String, Variable> byText;
    /** An open hash table that is at most half full. No identifier has a zero byte, so 0 marks a free slot. */
    private final long[] keys;

    private final @Nullable Variable[] variables;

    Identifiers(Map<String, Variable> byText) {
        this.byText = byText;
        keys = new long[4 * Integer.highestOneBit(byText.size())];
        variables = new Variable[keys.length];
        byText.forEach((identifier, variable) -> {
            byte[] bytes = identifier.getBytes(UTF_8);
            if (bytes.length <= Long.BYTES) {
                long key = key(bytes, 0, bytes.length);
                int slot = slot(key);
                keys[slot] = key;
                variables[slot] = variable;
            }
        });
    }

    @Nullable
    Variable find(byte[] bytes, int from, int length) {
        return length <= Long.BYTES
                ? variables[slot(key(bytes, from, length))]
                : byText.get(new String(bytes, from, length, UTF_8));
    }

    private static long key(byte[] bytes, int from, int length) {
        long key = 0;
        for (int i = 0; i < length; i++) {
            key = (key << Byte.SIZE) | (bytes[from + i] & 0xff);
        }
        return key;
    }

    private int slot(long key) {
        int slot = (int) ((key * SCATTER) >>> Long.numberOfLeadingZeros(keys.length - 1));
        while (keys[slot] != key && keys[slot] != 0) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
