package dev.busbench.receive;

import dev.busbench.decode.UartFormat;
import dev.busbench.receive.UartCharacter.Flaw;
import dev.busbench.trace.Level;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads characters as a UART does: it samples the middle of each bit, up to the first stop bit. It judges nothing.
 *
 * <p>The listener is called from within {@link #change}, {@link #advanceTo} and {@link #end}. A character's last bits may
 * have no edge, so a monitor of several lines advances every receiver at each edge of any of them.
 */
public final class UartReceiver implements LineReceiver {
    /** With no pause to go by, so many well-framed characters in a row are taken for proof of being in step. */
    private static final int CLEAN_RUN = 8;

    private final UartFormat format;
    private final Listener listener;
    private final long characterTime;
    private final double bitsPerNano;
    /** The longest that a line idles inside a character. */
    private final long longestMark;
    /** For each bit, how long after the start an edge is too late to count for it. */
    private final long[] sampleOffsets;

    private boolean known;
    private boolean mark;
    private long levelSince;
    private boolean mayBeBreak;
    private int cleanRun;
    private boolean suspect;

    private long start;
    /** The bit to sample next, or -1 between characters. */
    private int next = -1;

    private int sampled;
    /** A character with no edge in it, kept back until it is clear that it is no break. */
    private @Nullable UartCharacter held;

    /** Is told what was read, in the order of the starts. */
    public interface Listener {

        /** A character, as soon as the middle of its stop bit has passed. */
        void character(UartCharacter character);

        /** The line was active for a whole character or longer. Told when that ends. */
        default void lineBreak(long start, long end) {}

        /** A gap or the end of the recording cut a character after {@code bits} data bits. */
        default void partial(long start, long end, int value, int bits) {}
    }

    /** The {@code resolution} is the line's sample period in nanoseconds, or 0 for exact times. */
    public UartReceiver(UartFormat format, long resolution, Listener listener) {
        this.format = format;
        this.listener = listener;
        characterTime = format.characterTime();
        bitsPerNano = 1 / format.bitTime();
        longestMark = format.offset(format.stopIndex() - 1);
        sampleOffsets = new long[format.stopIndex() + 1];
        // The sample nearest to the middle of a bit decides, and that may lie half a period after it.
        // Of two that are as near, the earlier does, even though times and the resolution are rounded to nanoseconds.
        double late = Math.min(format.bitTime() / 4, Math.max(0, resolution / 2.0 - 1.5));
        for (int i = 0; i < sampleOffsets.length; i++) {
            sampleOffsets[i] = (long) ((i + 0.5) * format.bitTime() + late) + 1;
        }
    }

    @Override
    public void change(long time, Level level) {
        advanceTo(time);
        if (level == Level.UNKNOWN) {
            cut(time);
            return;
        }
        boolean toMark = level == Level.FLOATING || (level == Level.HIGH) != format.invert();
        if (!known) {
            known = true;
            cleanRun = 0;
            suspect |= !toMark;
        } else if (toMark == mark) {
            return;
        } else {
            edge(time, toMark);
        }
        mark = toMark;
        levelSince = time;
    }

    @Override
    public void advanceTo(long time) {
        if (next >= 0 && time - start >= sampleOffsets[next]) {
            sampleUntil(time);
        }
    }

    private void sampleUntil(long time) {
        if (next == 0 && mark) {
            // Too short for a start bit: a glitch.
            next = -1;
            return;
        }
        int reached = bitsSampledWithin(time - start);
        sampled |= mark ? (1 << reached) - (1 << next) : 0;
        next = reached;
        if (reached == sampleOffsets.length) {
            complete();
        }
    }

    /** It starts from an estimate, as counting up would mispredict a branch at most edges. */
    private int bitsSampledWithin(long elapsed) {
        int bits = Math.min(sampleOffsets.length, (int) (elapsed * bitsPerNano + 0.2));
        while (bits > 0 && elapsed < sampleOffsets[bits - 1]) {
            bits--;
        }
        while (bits < sampleOffsets.length && elapsed >= sampleOffsets[bits]) {
            bits++;
        }
        return bits;
    }

    @Override
    public long deadline() {
        return next < 0 ? NEVER : start + sampleOffsets[format.stopIndex()];
    }

    /** The start of what is being read and has not been told yet, or {@link #NEVER}. */
    public long busySince() {
        if (next >= 0) {
            return start;
        }
        return mayBeBreak ? levelSince : NEVER;
    }

    /** Tells of a break that is still going on as if it ended now. */
    public void splitBreak(long time) {
        if (mayBeBreak && time - levelSince >= characterTime) {
            endActive(time);
        }
    }

    private void edge(long time, boolean toMark) {
        if (time - levelSince >= (toMark ? characterTime : longestMark)) {
            // No level lasts that long inside a character, so the next start bit is a true one.
            cleanRun = CLEAN_RUN;
        }
        if (toMark) {
            endActive(time);
            return;
        }
        mayBeBreak = true;
        if (next < 0) {
            start = time;
            next = 0;
            sampled = 0;
        }
    }

    private void endActive(long time) {
        if (mayBeBreak && time - levelSince >= characterTime) {
            listener.lineBreak(levelSince, time);
        } else if (held != null) {
            listener.character(held);
        }
        held = null;
        mayBeBreak = false;
    }

    private void complete() {
        UartCharacter character = take();
        if (levelSince == start) {
            held = character;
        } else {
            listener.character(character);
        }
    }

    /** Ends the character. Bits that were not reached are not judged. */
    private UartCharacter take() {
        int stop = format.stopIndex();
        int value = sampled >>> 1 & ((1 << format.bits()) - 1);
        Set<Flaw> errors = EnumSet.noneOf(Flaw.class);
        boolean hasParity = format.parity() != UartFormat.Parity.NONE && next >= stop;
        if (hasParity && format.parity().of(value) != ((sampled >>> (stop - 1) & 1) != 0)) {
            errors.add(Flaw.PARITY);
        }
        boolean unframed = next > stop && !mark;
        if (unframed) {
            errors.add(Flaw.FRAMING);
        }
        if (cleanRun < CLEAN_RUN) {
            suspect |= unframed;
            cleanRun = unframed ? 0 : cleanRun + 1;
            if (suspect) {
                errors.add(Flaw.UNSYNCED);
            }
        }
        next = -1;
        int spanBits = (int) Math.round((levelSince - start) / format.bitTime());
        return new UartCharacter(
                start, start + characterTime, value, errors, spanBits == 0 ? 0 : levelSince - start, spanBits);
    }

    private void cut(long time) {
        if (next > format.bits()) {
            listener.character(take());
        } else if (next > 0) {
            listener.partial(start, time, sampled >>> 1, next - 1);
        } else if (held != null && time - start < characterTime) {
            // It may yet have become a break.
            held = null;
            listener.partial(start, time, 0, format.bits());
        }
        next = -1;
        endActive(time);
        suspect |= known;
        known = false;
    }
}
