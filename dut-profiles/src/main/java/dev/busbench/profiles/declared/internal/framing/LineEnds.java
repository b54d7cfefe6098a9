package dev.busbench.profiles.declared.internal.framing;

import dev.busbench.profiles.internal.Hex;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Frames as lines.
 *
 * @param starts the characters that open a line wherever they come; empty if none does
 * @param isHex whether a line is a start and two hex digits for each byte, as in Modbus ASCII, and not the frame itself
 */
record LineEnds(String starts, End end, boolean isHex) implements Delimiting {
    enum End {
        CRLF,
        LF,
        CR,
        /** Any of those is taken, and CR LF is sent. */
        ANY
    }

    @Override
    public int[] wrap(int[] frame) {
        String line = isHex
                ? opening() + IntStream.of(frame).mapToObj(Hex::digits).collect(Collectors.joining())
                : new String(frame, 0, frame.length);
        return (line + ending()).chars().toArray();
    }

    private String opening() {
        return starts.substring(0, hasStart() ? 1 : 0);
    }

    private String ending() {
        return end == End.LF ? "\n" : end == End.CR ? "\r" : "\r\n";
    }

    @Override
    public int @Nullable [] unwrap(int[] wire) {
        int to = wire.length - (end == End.CRLF ? 1 : 0);
        if (end == End.CRLF && wire[to] != '\r') {
            return null;
        }
        return isHex ? ofHex(wire, to) : Arrays.copyOf(wire, to);
    }

    private int @Nullable [] ofHex(int[] wire, int to) {
        int from = hasStart() ? 1 : 0;
        if ((hasStart() && !isStart(wire[0])) || (to - from) % 2 != 0) {
            return null;
        }
        int[] frame = new int[(to - from) / 2];
        for (int i = from; i < to; i++) {
            if (!HexFormat.isHexDigit(wire[i])) {
                return null;
            }
            frame[(i - from) / 2] = frame[(i - from) / 2] << 4 | HexFormat.fromHexDigit(wire[i]);
        }
        return frame;
    }

    @Override
    public boolean isEnd(int value) {
        return (value == '\n' && end != End.CR) || (value == '\r' && (end == End.CR || end == End.ANY));
    }

    @Override
    public boolean isStart(int value) {
        return starts.indexOf(value) >= 0;
    }

    @Override
    public boolean hasStart() {
        return !starts.isEmpty();
    }

    @Override
    public boolean isFill(int[] wire) {
        return wire.length == 0 || (end == End.CRLF && wire.length == 1 && wire[0] == '\r');
    }

    @Override
    public int widest(int size) {
        return (isHex ? 2 * size + 1 : size) + 2;
    }

    @Override
    public int[] invalid() {
        return (opening() + "\1" + ending()).chars().toArray();
    }

    @Override
    public String flaw() {
        return isHex ? "are not a line of hex digits with the right start and end" : "do not end in CR LF";
    }
}
