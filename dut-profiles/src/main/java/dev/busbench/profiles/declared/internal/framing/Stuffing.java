package dev.busbench.profiles.declared.internal.framing;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Frames between flags, in which an escape and a substitute stand for some bytes: SLIP, and the framing of HDLC. */
final class Stuffing implements Delimiting {
    static final Stuffing SLIP = new Stuffing(0xC0, 0xDB, Map.of(0xC0, 0xDC, 0xDB, 0xDD), -1);

    private static final int NONE = -1;

    private final int flag;
    private final int escape;
    private final int[] substitutes = new int[256];
    private final int[] originals = new int[256];

    /** With an {@code xor} of 0 or more, a sender may escape any other byte too. */
    Stuffing(int flag, int escape, Map<Integer, Integer> escaped, int xor) {
        this.flag = flag;
        this.escape = escape;
        Arrays.fill(substitutes, NONE);
        Arrays.setAll(originals, value -> xor < 0 ? NONE : value ^ xor);
        escaped.forEach((value, substitute) -> {
            substitutes[value] = substitute;
            originals[substitute] = value;
        });
    }

    @Override
    public int[] wrap(int[] frame) {
        IntStream body = IntStream.of(frame)
                .flatMap(value ->
                        substitutes[value] == NONE ? IntStream.of(value) : IntStream.of(escape, substitutes[value]));
        return IntStream.concat(IntStream.of(flag), IntStream.concat(body, IntStream.of(flag)))
                .toArray();
    }

    @Override
    public int @Nullable [] unwrap(int[] wire) {
        int[] frame = new int[wire.length];
        int size = 0;
        int next = 0;
        while (next < wire.length) {
            int value = wire[next++];
            if (value == escape) {
                value = next < wire.length ? originals[wire[next++]] : NONE;
            } else if (substitutes[value] != NONE) {
                value = NONE;
            }
            if (value == NONE) {
                return null;
            }
            frame[size++] = value;
        }
        return Arrays.copyOf(frame, size);
    }

    @Override
    public boolean isEnd(int value) {
        return value == flag;
    }

    @Override
    public boolean isOpenedByEnd() {
        return true;
    }

    @Override
    public int widest(int size) {
        return 2 * size + 2;
    }

    @Override
    public int[] invalid() {
        return new int[] {flag, escape, flag};
    }

    @Override
    public String flaw() {
        return "have a wrong escape, or lack one";
    }
}
