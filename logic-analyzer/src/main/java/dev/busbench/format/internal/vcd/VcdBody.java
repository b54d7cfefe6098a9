package dev.busbench.format.internal.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.Names;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Streams the value changes that follow a dump's header. */
final class VcdBody {
    private static final int SHORT_IDENTIFIERS = 1 << 16;

    private static final int LONGEST_PLAIN_LINE = 18;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(9).toArray();
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final VcdHeader header;
    private final VcdTokens tokens;
    private final EdgeSink sink;
    private final Level[] levels;
    /** Variables by identifiers of one or two bytes, which spares nearly every change a string. */
    private final VcdHeader.@Nullable Variable[] byShortIdentifier = new VcdHeader.Variable[SHORT_IDENTIFIERS];

    /** The channel of each one-byte identifier that stands for one wire alone, or -1. */
    private final int[] wireByByte = new int[256];

    private final long safeTicks;
    private long tick;
    private long time;

    VcdBody(VcdHeader header, VcdTokens tokens, EdgeSink sink) {
        this.header = header;
        this.tokens = tokens;
        this.sink = sink;
        this.levels = new Level[header.channelCount()];
        Arrays.fill(levels, Level.UNKNOWN);
        Arrays.fill(wireByByte, -1);
        safeTicks = Long.MAX_VALUE / Math.max(1, header.femtosPerTick() / VcdHeader.FEMTOS_PER_NANO);
        header.variables().forEach((identifier, variable) -> {
            byte[] bytes = identifier.getBytes(UTF_8);
            if (bytes.length == 1 && variable.width() == 1 && variable.alias() == null) {
                wireByByte[bytes[0] & 0xff] = variable.firstChannel();
            }
            if (bytes.length <= 2) {
                byShortIdentifier[shortKey(bytes, 0, bytes.length)] = variable;
            }
        });
    }

    void read() throws IOException {
        for (readPlainLines(); tokens.next(); readPlainLines()) {
            byte first = tokens.bytes[tokens.start];
            switch (first) {
                case '#' -> advance();
                case '$' -> keyword();
                case 'b', 'B' -> vector();
                case 'r', 'R', 's', 'S' -> identifierAfterValue();
                default -> scalar(level(first));
            }
        }
        sink.end(time);
    }

    /**
     * Nearly all of a dump is times and changes of single wires with one-byte identifiers. This takes those straight
     * from the buffer, and stops at anything else, errors included, which it leaves to the general path.
     */
    private void readPlainLines() {
        byte[] bytes = tokens.bytes;
        int last = tokens.limit - LONGEST_PLAIN_LINE;
        int at = tokens.end;
        int lines = 0;
        while (at < last) {
            int first = bytes[at];
            int taken = 1;
            if (first == '#') {
                taken = plainTime(bytes, at);
            } else if ((first | 1) == '1') {
                int channel = wireByByte[bytes[at + 1] & 0xff];
                taken = channel >= 0 && (bytes[at + 2] & 0xff) <= ' ' ? 2 : 0;
                if (taken > 0) {
                    set(channel, first == '1' ? Level.HIGH : Level.LOW);
                }
            } else if ((first & 0xff) > ' ') {
                taken = 0;
            }
            if (taken == 0) {
                break;
            }
            lines += first == '\n' ? 1 : 0;
            at += taken;
        }
        tokens.end = at;
        tokens.line += lines;
    }

    /** Takes a time of up to 16 digits, eight at a stroke, and returns its length; or 0 if it is anything else. */
    private int plainTime(byte[] bytes, int at) {
        long front = (long) LONGS.get(bytes, at + 1);
        int digits = leadingDigits(front);
        long next = digits == 0 ? 0 : value(front, digits);
        if (digits == Long.BYTES) {
            long back = (long) LONGS.get(bytes, at + 1 + Long.BYTES);
            int more = leadingDigits(back);
            next = more == 0 ? next : next * POWERS_OF_TEN[more] + value(back, more);
            digits += more;
        }
        if (digits == 0 || (bytes[at + 1 + digits] & 0xff) > ' ' || next < tick || next > safeTicks) {
            return 0;
        }
        tick = next;
        time = nanos(next);
        return 1 + digits;
    }

    private static int leadingDigits(long word) {
        long values = word ^ 0x3030303030303030L;
        long others = (values | (values & 0x7f7f7f7f7f7f7f7fL) + 0x7676767676767676L) & 0x8080808080808080L;
        return Long.numberOfTrailingZeros(others) >>> 3;
    }

    private static long value(long word, int digits) {
        long values = (word & 0x0f0f0f0f0f0f0f0fL) << (Byte.SIZE * (Long.BYTES - digits));
        long pairs = (values * 10 + (values >>> 8)) & 0x00ff00ff00ff00ffL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
        return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
    }

    private void advance() {
        long next = 0;
        int digits = tokens.end - tokens.start - 1;
        for (int i = tokens.start + 1; i < tokens.end; i++) {
            int digit = tokens.bytes[i] - '0';
            digits = digit < 0 || digit > 9 ? 0 : digits;
            next = next * 10 + digit;
        }
        if (digits == 0 || digits > 19 || next < 0) {
            throw tokens.error(Names.quote(tokens.text()) + " is not a time");
        }
        if (next < tick) {
            throw tokens.error("time goes back from #" + tick + " to #" + next);
        }
        tick = next;
        time = nanos(next);
    }

    private long nanos(long ticks) {
        long femtos = header.femtosPerTick();
        if (femtos == VcdHeader.FEMTOS_PER_NANO) {
            return ticks;
        }
        try {
            return femtos > VcdHeader.FEMTOS_PER_NANO
                    ? Math.multiplyExact(ticks, femtos / VcdHeader.FEMTOS_PER_NANO)
                    : ticks / VcdHeader.FEMTOS_PER_NANO * femtos
                            + (ticks % VcdHeader.FEMTOS_PER_NANO * femtos + VcdHeader.FEMTOS_PER_NANO / 2)
                                    / VcdHeader.FEMTOS_PER_NANO;
        } catch (ArithmeticException e) {
            throw tokens.error("the time #" + ticks + " is too large");
        }
    }

    private void keyword() throws IOException {
        // The other keywords here ($dumpvars and the like) only bracket ordinary changes.
        if (tokens.text().equalsIgnoreCase("$comment")) {
            tokens.section("$comment");
        }
    }

    private void scalar(Level level) {
        for (VcdHeader.Variable v = variable(tokens.start + 1); v != null; v = v.alias()) {
            for (int bit = 0; bit < v.width(); bit++) {
                set(v.firstChannel() + bit, bit == v.width() - 1 ? level : padding(level));
            }
        }
    }

    private void vector() throws IOException {
        byte[] bits = Arrays.copyOfRange(tokens.bytes, tokens.start + 1, tokens.end);
        if (bits.length == 0) {
            throw tokens.error("a vector value has no bits");
        }
        for (VcdHeader.Variable v = identifierAfterValue(); v != null; v = v.alias()) {
            for (int bit = 0; bit < v.width(); bit++) {
                int given = bit - (v.width() - bits.length);
                set(v.firstChannel() + bit, given < 0 ? padding(level(bits[0])) : level(bits[given]));
            }
        }
    }

    private static Level padding(Level leftmost) {
        return leftmost.isKnown() ? Level.LOW : leftmost;
    }

    private VcdHeader.Variable identifierAfterValue() throws IOException {
        if (!tokens.next()) {
            throw tokens.error("a value has no identifier; the file is cut short");
        }
        return variable(tokens.start);
    }

    private VcdHeader.Variable variable(int from) {
        int length = tokens.end - from;
        if (length == 0) {
            throw tokens.error("the value " + Names.quote(tokens.text()) + " has no identifier");
        }
        VcdHeader.Variable variable = length <= 2
                ? byShortIdentifier[shortKey(tokens.bytes, from, length)]
                : header.variables().get(new String(tokens.bytes, from, length, UTF_8));
        if (variable == null) {
            throw tokens.error(
                    "no $var declares the identifier " + Names.quote(new String(tokens.bytes, from, length, UTF_8)));
        }
        return variable;
    }

    private static int shortKey(byte[] bytes, int from, int length) {
        return (bytes[from] & 0xff) | (length == 2 ? (bytes[from + 1] & 0xff) << 8 : 0);
    }

    private Level level(byte value) {
        return switch (value) {
            case '0', 'l', 'L' -> Level.LOW;
            case '1', 'h', 'H' -> Level.HIGH;
            case 'z', 'Z' -> Level.FLOATING;
            case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> Level.UNKNOWN;
            default -> throw tokens.error(Names.quote(tokens.text()) + " is neither a time nor a value change");
        };
    }

    private void set(int channel, Level level) {
        if (levels[channel] != level) {
            levels[channel] = level;
            sink.change(time, channel, level);
        }
    }
}
