package dev.busbench.format.internal.archive;

import java.io.IOException;
import java.util.Arrays;

/**
 * The two codes of a deflate block (RFC 1951, sections 3.2.6 and 3.2.7).
 *
 * @param symbols literal bytes, the block's end and the lengths of matches
 */
record BlockCodes(Huffman symbols, Huffman distances) {
    private static final int[] ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    static BlockCodes fixed() throws IOException {
        int[] lengths = new int[288 + 32];
        Arrays.fill(lengths, 0, 288, 8);
        Arrays.fill(lengths, 144, 256, 9);
        Arrays.fill(lengths, 256, 280, 7);
        Arrays.fill(lengths, 288, lengths.length, 5);
        return new BlockCodes(new Huffman(lengths, 0, 288), new Huffman(lengths, 288, 32));
    }

    static BlockCodes read(Bits bits) throws IOException {
        int symbols = 257 + bits.take(5);
        int distances = 1 + bits.take(5);
        int given = 4 + bits.take(4);
        int[] ownLengths = new int[ORDER.length];
        for (int i = 0; i < given; i++) {
            ownLengths[ORDER[i]] = bits.take(3);
        }
        Huffman code = new Huffman(ownLengths, 0, ownLengths.length);
        int[] lengths = new int[symbols + distances];
        for (int at = 0; at < lengths.length; ) {
            at = readLengths(bits, code, lengths, at);
        }
        return new BlockCodes(new Huffman(lengths, 0, symbols), new Huffman(lengths, symbols, distances));
    }

    private static int readLengths(Bits bits, Huffman code, int[] lengths, int at) throws IOException {
        int found = code.decode(bits.peek());
        bits.drop(found & 15);
        int symbol = found >> 4;
        if (symbol < 16) {
            lengths[at] = symbol;
            return at + 1;
        }
        int end = at
                + switch (symbol) {
                    case 16 -> 3 + bits.take(2);
                    case 17 -> 3 + bits.take(3);
                    default -> 11 + bits.take(7);
                };
        if (end > lengths.length || (symbol == 16 && at == 0)) {
            throw Unpacker.corrupt("invalid code lengths");
        }
        Arrays.fill(lengths, at, end, symbol == 16 ? lengths[at - 1] : 0);
        return end;
    }
}
