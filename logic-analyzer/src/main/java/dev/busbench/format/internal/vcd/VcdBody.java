package dev.busbench.format.internal.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/** Streams the value changes that follow a dump's header. */
final class VcdBody {

    private static final Level[] LEVELS = Level.values();

    private final VcdHeader header;
    private final VcdTokens tokens;
    private final VcdClock clock;
    private final EdgeSink sink;
    /** Each channel's level, as its place in {@link #LEVELS}: a number is cheaper to store than a reference. */
    private final byte[] levels;

    private final Identifiers identifiers;
    private final BitSet wanted;

    VcdBody(VcdHeader header, VcdTokens tokens, BitSet wanted, EdgeSink sink) {
        this.identifiers = new Identifiers(header.variables(), wanted);
        this.wanted = wanted;
        this.header = header;
        this.tokens = tokens;
        this.clock = new VcdClock(tokens, header.scale());
        this.sink = sink;
        this.levels = new byte[header.channelCount()];
        Arrays.fill(levels, code(Level.UNKNOWN));
    }

    void read() throws IOException {
        if (header.omitsFirstLows()) {
            readFirstLevels();
        }
        for (skim(); tokens.next(); skim()) {
            word();
        }
        sink.end(clock.time());
    }

    private void word() throws IOException {
        byte first = tokens.bytes[tokens.start];
        switch (first) {
            case '#' -> clock.advance();
            case '$' -> keyword();
            case 'b', 'B' -> vector();
            case 'r', 'R', 's', 'S' -> identifierAfterValue();
            default -> scalar(level(first));
        }
    }

    /** Reads up to the second time, and takes each channel that has no level by then for low. */
    private void readFirstLevels() throws IOException {
        int times = 0;
        while (tokens.next() && (tokens.bytes[tokens.start] != '#' || ++times < 2)) {
            word();
        }
        for (int channel = 0; times > 0 && channel < levels.length; channel++) {
            if (levels[channel] == code(Level.UNKNOWN)) {
                set(channel, Level.LOW);
            }
        }
        if (times == 2) {
            clock.advance();
        }
    }

    /**
     * Nearly all of a dump is times, changes of single wires, and buses that nobody reads. This takes those straight
     * from the buffer, and stops at anything else, errors included, which it leaves to the general path. Each step
     * returns how many bytes it took, or 0.
     */
    private void skim() {
        byte[] bytes = tokens.bytes;
        int last = tokens.limit - VcdClock.REACH - 1;
        int space = tokens.end;
        int lines = 0;
        while (space < last) {
            byte first = bytes[space + 1];
            int length;
            if (first == '#') {
                length = clock.skim(bytes, space + 1);
            } else if ((first | 1) == '1') {
                length = skimChange(bytes, space + 1);
            } else {
                length = first == 'b' ? skipVector(bytes, space + 1, last) : 0;
            }
            if (length == 0 && !VcdTokens.isSpace(first)) {
                break;
            }
            lines += bytes[space] == '\n' ? 1 : 0;
            space += 1 + length;
        }
        tokens.end = space;
        tokens.line += lines;
    }

    private int skimChange(byte[] bytes, int at) {
        if (VcdTokens.isSpace(bytes[at + 2])) {
            return takeChange(identifiers.wire(bytes[at + 1]), bytes[at]) ? 2 : 0;
        }
        long word = Octets.at(bytes, at + 1);
        int length = Octets.beforeSpace(word);
        return takeChange(identifiers.wire(word, length), bytes[at]) ? 1 + length : 0;
    }

    private boolean takeChange(int wire, byte digit) {
        if (wire >= 0) {
            set(wire, LEVELS[digit & 1]);
        }
        return wire != Identifiers.NOT_ONE_WIRE;
    }

    private int skipVector(byte[] bytes, int at, int last) {
        int end = at + 1;
        for (int bits = Long.BYTES; bits == Long.BYTES && end < last; end += bits) {
            bits = Octets.beforeSpace(Octets.at(bytes, end));
        }
        if (end == at + 1 || end >= last || bytes[end] != ' ') {
            return 0;
        }
        long word = Octets.at(bytes, end + 1);
        int length = Octets.beforeSpace(word);
        return identifiers.wire(word, length) == Identifiers.UNWANTED ? end + 1 + length - at : 0;
    }

    private void keyword() throws IOException {
        // The other keywords here ($dumpvars and the like) only bracket ordinary changes.
        if (tokens.text().equalsIgnoreCase("$comment")) {
            tokens.section("$comment");
        }
    }

    private void scalar(Level level) throws IOException {
        for (VcdHeader.Variable v = identifierOfScalar(); v != null; v = v.alias()) {
            for (int bit = 0; bit < v.width(); bit++) {
                set(v.firstChannel() + bit, bit == v.width() - 1 ? level : padding(level));
            }
        }
    }

    /** Some writers put a space between a value and its identifier. */
    private VcdHeader.Variable identifierOfScalar() throws IOException {
        if (tokens.end - tokens.start > 1) {
            return variable(tokens.start + 1);
        }
        long line = tokens.line;
        String value = tokens.text();
        if (!tokens.next() || tokens.line != line) {
            throw InputException.at(tokens.file, line, "the value " + Names.quote(value) + " has no identifier");
        }
        return variable(tokens.start);
    }

    private void vector() throws IOException {
        byte[] bits = Arrays.copyOfRange(tokens.bytes, tokens.start + 1, tokens.end);
        if (bits.length == 0) {
            throw tokens.error("a vector value has no bits");
        }
        for (VcdHeader.Variable v = identifierAfterValue(); v != null; v = v.alias()) {
            for (int bit = 0; bit < v.width(); bit++) {
                int given = bit - (v.width() - bits.length);
                if (wanted.get(v.firstChannel() + bit)) {
                    set(v.firstChannel() + bit, given < 0 ? padding(level(bits[0])) : level(bits[given]));
                }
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
        VcdHeader.Variable variable = identifiers.find(tokens.bytes, from, length);
        if (variable == null) {
            throw tokens.error(
                    "no $var declares the identifier " + Names.quote(new String(tokens.bytes, from, length, UTF_8)));
        }
        return variable;
    }

    private Level level(byte value) {
        // Data is random, so a branch on 0 or 1 would be mispredicted half the time.
        return (value | 1) == '1' ? LEVELS[value & 1] : rareLevel(value);
    }

    private Level rareLevel(byte value) {
        return switch (value) {
            case 'l', 'L' -> Level.LOW;
            case 'h', 'H' -> Level.HIGH;
            case 'z', 'Z' -> Level.FLOATING;
            case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> Level.UNKNOWN;
            default -> throw tokens.error(Names.quote(tokens.text()) + " is neither a time nor a value change");
        };
    }

    private void set(int channel, Level level) {
        if (levels[channel] != code(level)) {
            levels[channel] = code(level);
            sink.change(clock.time(), channel, level);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private static byte code(Level level) {
        return (byte) level.ordinal();
    }
}
