package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.profiles.modbus.ModbusFrame;
import dev.busbench.profiles.modbus.ModbusLines;
import dev.busbench.profiles.modbus.ModbusParameters;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells who sent each frame: by its wire if two are in use, and else by its length. A capture may have a REPLY channel
 * that nothing uses, or the two channels swapped, so the first frames wait until one of them shows which it is.
 */
final class SenderFinder {
    private static final int MOST_HELD = 64;

    private final BiConsumer<SeenFrame, Side> frames;
    private final List<SeenFrame> held = new ArrayList<>();
    private final boolean hasReplyLine;
    private @Nullable SeenFrame previous;
    private boolean isSettled;
    private boolean usesReplyLine;
    private boolean hasSureReply;
    private @Nullable Boolean isSwapped;

    SenderFinder(Judging judging, BiConsumer<SeenFrame, Side> frames) {
        this.frames = frames;
        hasReplyLine = judging.has(ModbusLines.REPLY)
                && (!judging.isLive() || judging.settings().get(ModbusParameters.WIRES) == 2);
        usesReplyLine = hasReplyLine && judging.isLive();
        isSettled = !hasReplyLine || usesReplyLine;
    }

    boolean hasReplyLine() {
        return hasReplyLine;
    }

    boolean usesTwoWires() {
        return usesReplyLine;
    }

    /** Whether REPLY is silent, while nothing on BUS has shown that the replies come there. */
    boolean lacksReplies() {
        return hasReplyLine && !usesReplyLine && !hasSureReply;
    }

    void add(SeenFrame seen) {
        Side side = byLength(seen.frame());
        boolean isOnReplyLine = seen.line().equals(ModbusLines.REPLY);
        usesReplyLine |= isOnReplyLine && hasReplyLine;
        hasSureReply |= side == Side.SLAVES;
        if (isSwapped == null && side != Side.BOTH && !isSettled) {
            isSwapped = isOnReplyLine == (side == Side.MASTER);
        }
        held.add(seen);
        if (isSettled || (usesReplyLine && isSwapped != null) || held.size() == MOST_HELD) {
            flush();
        }
    }

    /** How many of the held frames are on this line, and copy the one before on the other. */
    private long echoesOn(String line) {
        return IntStream.range(1, held.size())
                .filter(i -> held.get(i).line().equals(line)
                        && !held.get(i - 1).line().equals(line))
                .filter(i -> Objects.equals(held.get(i).frame(), held.get(i - 1).frame()))
                .count();
    }

    void flush() {
        // A reply on BUS tells of swapped channels only if REPLY is in use too.
        isSwapped = usesReplyLine
                && (isSwapped != null ? isSwapped : echoesOn(ModbusLines.BUS) > echoesOn(ModbusLines.REPLY) + 1);
        isSettled = true;
        for (SeenFrame seen : held) {
            frames.accept(seen, usesReplyLine ? sender(seen) : onOneWire(seen));
            previous = seen;
        }
        held.clear();
    }

    /** Who sent a frame, as far as it shows by itself. */
    Side sender(SeenFrame seen) {
        if (!usesReplyLine) {
            return byLength(seen.frame());
        }
        return seen.line().equals(ModbusLines.BUS) != Boolean.TRUE.equals(isSwapped) ? Side.MASTER : Side.SLAVES;
    }

    /** A damaged frame is a request if it has the length of one, and cannot be meant as a reply to the frame before. */
    private Side onOneWire(SeenFrame seen) {
        if (seen.frame() != null || seen.isTrailer() || !seen.hasSizeOf(Side.MASTER) || seen.hasSizeOf(Side.SLAVES)) {
            return byLength(seen.frame());
        }
        ModbusFrame before = previous == null ? null : previous.frame();
        return before != null && byLength(before) != Side.SLAVES && seen.beginsLike(before) ? Side.BOTH : Side.MASTER;
    }

    private static Side byLength(@Nullable ModbusFrame frame) {
        if (frame == null) {
            return Side.BOTH;
        }
        List<Integer> data = frame.data();
        // Of the standard functions that are not judged in full, these have requests that no reply looks like.
        boolean isRequest = switch (frame.code()) {
            case 7, 11, 12, 17 -> data.isEmpty();
            case 8 -> ListenOnlyMode.isForcedBy(frame);
            case 24 -> data.size() == 2;
            case 43 -> data.size() == 3 && data.get(0) == 14;
            default -> frame.fitsRequest() && !frame.fitsReply();
        };
        return isRequest ? Side.MASTER : frame.fitsReply() && !frame.fitsRequest() ? Side.SLAVES : Side.BOTH;
    }
}
