package dev.busbench.format.internal.archive;

import java.io.IOException;

/** A canonical Huffman code, as in section 3.2.2 of RFC 1951. */
final class Huffman {
    private static final int MAX_LENGTH = 15;
    private static final int QUICK_LENGTH = 9;

    /** What {@link #decode} gives for each short code, or 0. */
    private final int[] quick = new int[1 << QUICK_LENGTH];

    private final int[] counts = new int[MAX_LENGTH + 1];
    /** In the order of their codes. */
    private final int[] symbols;

    /** The code in which symbol {@code i} has {@code lengths[from + i]} bits. */
    Huffman(int[] lengths, int from, int size) throws IOException {
        symbols = new int[size];
        for (int symbol = 0; symbol < size; symbol++) {
            counts[lengths[from + symbol]]++;
        }
        counts[0] = 0;
        int[] codes = new int[MAX_LENGTH + 1];
        int[] places = new int[MAX_LENGTH + 1];
        for (int length = 1; length <= MAX_LENGTH; length++) {
            codes[length] = (codes[length - 1] + counts[length - 1]) << 1;
            places[length] = places[length - 1] + counts[length - 1];
            if (codes[length] + counts[length] > 1 << length) {
                throw Unpacker.corrupt("too many codes");
            }
        }
        for (int symbol = 0; symbol < size; symbol++) {
            int length = lengths[from + symbol];
            if (length > 0) {
                symbols[places[length]++] = symbol;
                int first = Integer.reverse(codes[length]++) >>> (32 - length);
                for (int i = first; length <= QUICK_LENGTH && i < quick.length; i += 1 << length) {
                    quick[i] = symbol << 4 | length;
                }
            }
        }
    }

    /** The symbol that the bits begin with, shifted left by four, and the length of its code. */
    int decode(long bits) throws IOException {
        int found = quick[(int) bits & (quick.length - 1)];
        return found != 0 ? found : decodeLong(bits);
    }

    private int decodeLong(long bits) throws IOException {
        int rank = 0;
        int place = 0;
        for (int length = 1; length <= MAX_LENGTH; length++) {
            rank = rank << 1 | (int) (bits >>> (length - 1) & 1);
            if (rank < counts[length]) {
                return symbols[place + rank] << 4 | length;
            }
            rank -= counts[length];
            place += counts[length];
        }
        throw Unpacker.corrupt("invalid code");
    }
}
