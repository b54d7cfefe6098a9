package dev.busbench.format.internal.archive;

import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Inflates (RFC 1951) without spelling out idle stretches. Deflate writes one as the same longest match over and over,
 * at two bits or so for 258 bytes. zlib copies all those bytes one by one; this counts the matches instead.
 */
final class RunInflater implements Unpacker {
    /** The bytes that {@code window} must have. */
    static final int WINDOW = 1 << 18;

    private static final int HISTORY = 1 << 15;
    private static final int BATCH = 1 << 14;
    private static final int LONGEST = 258;
    private static final int END_OF_BLOCK = 256;

    private final Bits bits;
    private final int unit;
    private final byte[] window;
    private int delivered;
    private int end;
    /** How many bytes after {@link #end} repeat the last sample and are not in the window yet. */
    private long repeats;

    private @Nullable BlockCodes codes;
    private int storedLeft;
    private boolean lastBlock;

    /** {@code unit} is the bytes in a sample, at most half the longest match. */
    RunInflater(Unpacker packed, int unit, byte[] window) {
        this.bits = new Bits(packed);
        this.unit = unit;
        this.window = window;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (delivered == end) {
            if (!produce()) {
                return -1;
            }
        }
        int count = Math.min(length, end - delivered);
        System.arraycopy(window, delivered, into, offset, count);
        delivered += count;
        return count;
    }

    @Override
    public long skipRepeats(CRC32 crc) {
        if (delivered < end || repeats < unit) {
            return 0;
        }
        long skipped = repeats - repeats % unit;
        repeats -= skipped;
        // Later matches can reach only the end of the stretch, and the CRC can read that part many times.
        int kept = (int) Math.min(skipped, (HISTORY / unit + 1L) * unit);
        makeRoom();
        copy(unit, kept);
        delivered = end;
        for (long left = skipped; left > 0; left -= kept) {
            crc.update(window, end - kept, (int) Math.min(left, kept));
        }
        return skipped;
    }

    private boolean produce() throws IOException {
        makeRoom();
        if (repeats > 0) {
            int count = (int) Math.min(repeats, BATCH);
            repeats -= count;
            copy(unit, count);
        } else if (codes != null) {
            decode(codes);
        } else if (storedLeft > 0) {
            for (int stop = end + BATCH; storedLeft > 0 && end < stop; storedLeft--) {
                window[end++] = (byte) bits.take(8);
            }
        } else if (lastBlock) {
            return false;
        } else {
            beginBlock();
        }
        return true;
    }

    private void beginBlock() throws IOException {
        lastBlock = bits.take(1) == 1;
        switch (bits.take(2)) {
            case 0 -> {
                bits.alignToByte();
                storedLeft = bits.take(16);
                if (bits.take(16) != (storedLeft ^ 0xffff)) {
                    throw Unpacker.corrupt("invalid stored block length");
                }
            }
            case 1 -> codes = BlockCodes.fixed();
            case 2 -> codes = BlockCodes.read(bits);
            default -> throw Unpacker.corrupt("invalid block type");
        }
    }

    private void decode(BlockCodes block) throws IOException {
        for (int stop = end + BATCH; end < stop && repeats == 0; ) {
            long ahead = bits.peek();
            int found = block.symbols().decode(ahead);
            int symbol = found >> 4;
            if (symbol > END_OF_BLOCK) {
                match(block, ahead, symbol - END_OF_BLOCK - 1, found & 15);
                continue;
            }
            bits.drop(found & 15);
            if (symbol == END_OF_BLOCK) {
                codes = null;
                return;
            }
            window[end++] = (byte) symbol;
        }
    }

    /** A whole match has at most 48 bits, so all of it is in {@code ahead}. The formulas are section 3.2.5's tables. */
    private void match(BlockCodes block, long ahead, int lengthCode, int codeBits) throws IOException {
        int used = codeBits;
        int length = LONGEST;
        if (lengthCode < 28) {
            int extra = Math.max(0, lengthCode / 4 - 1);
            length = 3 + ((lengthCode - 4 * extra) << extra) + (int) Bits.low(ahead >>> used, extra);
            used += extra;
        }
        int found = block.distances().decode(ahead >>> used);
        used += found & 15;
        int distanceCode = found >> 4;
        int extra = Math.max(0, distanceCode / 2 - 1);
        int distance = 1 + ((distanceCode - 2 * extra) << extra) + (int) Bits.low(ahead >>> used, extra);
        used += extra;
        bits.drop(used);
        if (lengthCode > 28 || distance > Math.min(end, HISTORY)) {
            throw Unpacker.corrupt("invalid match");
        }
        copy(distance, length);
        long code = Bits.low(ahead, used);
        if (length == LONGEST && Bits.low(bits.peek(), used) == code && isIdle(distance + LONGEST)) {
            repeats = LONGEST * bits.dropAll(code, used);
        }
    }

    /**
     * Whether the last bytes are one sample over and over. Bytes that repeat both at a match's distance and at the
     * sample's width, for longer than the two together, go on repeating the sample if the match is continued.
     */
    private boolean isIdle(int length) {
        return Arrays.equals(window, end - length + unit, end, window, end - length, end - unit);
    }

    /** Each pass doubles what can be copied at once. */
    private void copy(int distance, int length) {
        int from = end - distance;
        for (int stop = end + length; end < stop; ) {
            int count = Math.min(end - from, stop - end);
            System.arraycopy(window, from, window, end, count);
            end += count;
        }
    }

    /** Called when everything is delivered. */
    private void makeRoom() {
        if (end > WINDOW - 2 * HISTORY) {
            System.arraycopy(window, end - HISTORY, window, 0, HISTORY);
            end = HISTORY;
            delivered = end;
        }
    }
}
