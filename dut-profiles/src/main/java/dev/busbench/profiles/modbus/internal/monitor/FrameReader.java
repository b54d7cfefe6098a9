package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.profiles.internal.UartFrameReader;
import dev.busbench.profiles.modbus.ModbusCodec;
import dev.busbench.profiles.modbus.ModbusFrame;
import dev.busbench.profiles.modbus.ModbusLines;
import dev.busbench.profiles.modbus.ModbusTiming;
import dev.busbench.receive.UartCharacter;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Cuts characters into frames. Silence alone will not do: a serial adapter hides it, and a frame that breaks a timing rule
 * must be blamed for that and not for its CRC. So the reader goes by length and CRC first.
 */
final class FrameReader extends UartFrameReader {

    private final ModbusTiming timing;
    private final long blur;
    private final boolean realEdges;
    private final Consumer<SeenFrame> frames;
    private @Nullable SeenFrame last;
    private String line = ModbusLines.BUS;
    private int breaks;

    FrameReader(Judging judging, ModbusTiming timing, ExchangeTracker<SeenFrame> tracker, Consumer<SeenFrame> frames) {
        super(judging, tracker, ModbusCodec.LONGEST);
        this.timing = timing;
        this.frames = frames;
        blur = judging.resolution();
        realEdges = judging.hasRealEdges();
    }

    @Override
    protected void add(String on, UartCharacter character) {
        while (!held.isEmpty() && (!on.equals(line) || isFull())) {
            int size = nextSize();
            take(size, isSound(0, size));
        }
        line = on;
        held.add(character);
    }

    @Override
    protected boolean breakProvesStep() {
        // A line of the other polarity is never idle, and must not pass for one long cut frame.
        return ++breaks > 2;
    }

    /** Reads what is left. Returns the time up to which the bus is understood: before that of a frame that is cut. */
    long end(long time) {
        while (!held.isEmpty()) {
            int size = nextSize();
            long idle = time - held.get(size - 1).end();
            boolean sound = isSound(0, size);
            boolean whole = sound ? !realEdges || idle > 0 : idle > timing.silence() + blur;
            if (size == held.size() && !whole) {
                return held.get(0).start();
            }
            take(size, sound);
        }
        return time;
    }

    private int nextSize() {
        int due = dueReplySize();
        int declared = due > 0 ? due : declaredSize(0);
        if (declared > 0) {
            return declared;
        }
        int most = Math.min(held.size(), 2 * ModbusCodec.LONGEST);
        int damaged = 0;
        for (int i = 1; i <= most; i++) {
            long idle = idleBefore(i);
            if (!realEdges && i < held.size() && mayBegin(i) && isSound(0, i)) {
                return i;
            }
            if (idle > timing.longestPause()) {
                if (isSound(0, i)) {
                    return i;
                }
                boolean nextBegins = declaredSize(i) > 0;
                damaged = damaged == 0 && (nextBegins || idle >= timing.silence()) ? i : damaged;
                if (nextBegins || idle >= timing.silence() + blur) {
                    break;
                }
            }
        }
        return damaged > 0 ? damaged : most;
    }

    /**
     * The size of the reply that the last frame calls for, if that is here; or 0. With a stray zero after it, the reply of
     * one register has the length of a request, and a right CRC.
     */
    private int dueReplySize() {
        ModbusFrame request = last == null ? null : last.frame();
        int size = ModbusCodec.size(Side.SLAVES, i -> held.get(i).value(), held.size());
        int[] longer = size == 0 ? null : soundBytes(0, size + 1);
        if (request == null || !request.fitsRequest() || longer == null || !isSound(0, size) || longer[size] != 0) {
            return 0;
        }
        ModbusFrame reply = ModbusCodec.decode(Arrays.copyOf(longer, size));
        boolean isDue = reply.server() == request.server()
                && reply.code() == request.code()
                && ModbusCodec.mismatch(request, reply) == null;
        return isDue && !ModbusCodec.decode(longer).equals(request) ? size : 0;
    }

    /** Where a port shows no silence, the next frame shows by the same address and function, or by being sound. */
    private boolean mayBegin(int index) {
        return declaredSize(index) > 0
                || (index + 1 < held.size()
                        && held.get(index).value() == held.get(0).value()
                        && held.get(index + 1).value() == held.get(1).value());
    }

    /** The size of the sound request or reply of a known layout that begins here, or 0. */
    private int declaredSize(int from) {
        IntUnaryOperator byteAt = i -> held.get(from + i).value();
        int request = ModbusCodec.size(Side.MASTER, byteAt, held.size() - from);
        int reply = ModbusCodec.size(Side.SLAVES, byteAt, held.size() - from);
        int shorter = Math.min(request, reply);
        int longer = Math.max(request, reply);
        // A sound frame with a zero after it has a right CRC too, so both sizes may fit.
        if (isSound(from, shorter) && (idleBefore(from + shorter) > timing.longestPause() || !isSound(from, longer))) {
            return shorter;
        }
        return isSound(from, longer) ? longer : 0;
    }

    private boolean isSound(int from, int size) {
        int[] bytes = size < ModbusCodec.SHORTEST ? null : soundBytes(from, size);
        return bytes != null && ModbusCodec.isSound(bytes);
    }

    @Override
    protected boolean opensFrame(long quiet) {
        return quiet >= timing.silence() + (realEdges ? 0 : blur);
    }

    @Override
    protected void emit(List<UartCharacter> own, long quiet, boolean isSound) {
        int[] bytes = isSound ? soundBytes(0, own.size()) : null;
        ModbusFrame frame = bytes == null ? null : ModbusCodec.decode(bytes);
        SeenFrame seen =
                new SeenFrame(line, List.copyOf(own), quiet, frame, frame == null && trails(own.size(), quiet));
        last = seen;
        frames.accept(seen);
    }

    /** Whether damaged characters belong to the frame before: they come with no pause, or soon and too few for a frame. */
    private boolean trails(int size, long quiet) {
        return last != null
                && (last.frame() != null || last.isTrailer())
                && last.line().equals(line)
                && (size < ModbusCodec.SHORTEST
                        ? !opensFrame(quiet)
                        : quiet <= timing.longestPause()
                                && size
                                        != ModbusCodec.size(
                                                Side.MASTER, i -> held.get(i).value(), size));
    }
}
