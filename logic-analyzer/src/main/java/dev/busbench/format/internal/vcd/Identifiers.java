package dev.busbench.format.internal.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.format.internal.vcd.VcdHeader.Variable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a variable by its identifier. One of up to seven bytes is looked up as a number, which spares it a string. */
final class Identifiers {
    /** In place of a channel: the variable is several channels, or there is none. */
    static final int NOT_ONE_WIRE = -1;
    /** In place of a channel: nobody reads any of the variable's channels. */
    static final int UNWANTED = -2;

    private static final int LONGEST_KEY = Long.BYTES - 1;
    private static final long SCATTER = 0x9e3779b97f4a7c15L;

    private final Map<String, Variable> byText;
    /** An open hash table that is at most half full. No identifier has a zero byte, so 0 marks a free slot. */
    private final long[] keys;

    private final @Nullable Variable[] variables;
    private final int[] wires;
    private final int[] wireByByte = new int[256];
    private final int shift;

    Identifiers(Map<String, Variable> byText, BitSet wanted) {
        this.byText = byText;
        keys = new long[4 * Integer.highestOneBit(byText.size())];
        shift = Long.numberOfLeadingZeros(keys.length - 1);
        variables = new Variable[keys.length];
        wires = new int[keys.length];
        Arrays.fill(wires, NOT_ONE_WIRE);
        byText.forEach((identifier, variable) -> {
            byte[] bytes = identifier.getBytes(UTF_8);
            if (bytes.length <= LONGEST_KEY) {
                long key = key(bytes, 0, bytes.length);
                int slot = slot(key);
                keys[slot] = key;
                variables[slot] = variable;
                wires[slot] = wireOf(variable, wanted);
            }
        });
        Arrays.setAll(wireByByte, key -> wires[slot(key)]);
    }

    private static int wireOf(Variable variable, BitSet wanted) {
        for (Variable v = variable; v != null; v = v.alias()) {
            if (!wanted.get(v.firstChannel(), v.firstChannel() + v.width()).isEmpty()) {
                return variable.width() == 1 && variable.alias() == null ? variable.firstChannel() : NOT_ONE_WIRE;
            }
        }
        return UNWANTED;
    }

    @Nullable
    Variable find(byte[] bytes, int from, int length) {
        return length <= LONGEST_KEY
                ? variables[slot(key(bytes, from, length))]
                : byText.get(new String(bytes, from, length, UTF_8));
    }

    /** The channel of a one-byte identifier, or one of the two stand-ins. */
    int wire(byte identifier) {
        return wireByByte[identifier & 0xff];
    }

    /** The same for the identifier in the first bytes of a {@link Octets#at word}. */
    int wire(long word, int length) {
        return length <= LONGEST_KEY ? wires[slot(word & ~(-1L << (Byte.SIZE * length)))] : NOT_ONE_WIRE;
    }

    private static long key(byte[] bytes, int from, int length) {
        long key = 0;
        for (int i = 0; i < length; i++) {
            key |= (bytes[from + i] & 0xffL) << (Byte.SIZE * i);
        }
        return key;
    }

    private int slot(long key) {
        int slot = (int) ((key * SCATTER) >>> shift);
        while (keys[slot] != key && keys[slot] != 0) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
