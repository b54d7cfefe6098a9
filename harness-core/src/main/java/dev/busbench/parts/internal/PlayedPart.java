package dev.busbench.parts.internal;

import dev.busbench.dut.Part;
import dev.busbench.dut.PartFault;
import dev.busbench.dut.internal.BoardBuses;
import dev.busbench.dut.internal.BoardControl;
import dev.busbench.input.InputException;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.output.internal.Plural;
import dev.busbench.trace.Nanos;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** What every part has: its memory, the transfers that were written to it, and its fault. */
abstract class PlayedPart implements Part {
    /** Bounds the memory that a board can take with writes that no test asks about. */
    private static final int MOST_KEPT = 1 << 20;

    final PartMemory memory;
    final BoardControl board;
    private final String name;
    private final Deque<Write> writes = new ArrayDeque<>();
    private IntStream.Builder current = IntStream.builder();
    private int currentSize;
    private int size;
    private long droppedAt = -1;
    private PartFault fault = PartFault.NONE;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Write(long time, int[] bytes) {}

    PlayedPart(String name, PartMemory memory, BoardControl board) {
        this.name = name;
        this.memory = memory;
        this.board = board;
    }

    final String name() {
        return name;
    }

    final PartFault fault() {
        return fault;
    }

    /** The fault has changed. */
    abstract void misbehave(PartFault now, long stretch);

    /** A byte of the write under way. */
    final void logByte(int value) {
        if (currentSize++ < MOST_KEPT / 2) {
            current.add(value);
        }
    }

    /** The write under way is over, or with {@code isWhole} false was broken off. */
    final void logEnd(boolean isWhole) {
        int[] bytes = current.build().toArray();
        current = IntStream.builder();
        currentSize = 0;
        if (isWhole) {
            writes.add(new Write(board.clock().now(), bytes));
            size += bytes.length + 1;
        }
        while (size > MOST_KEPT) {
            droppedAt = take().time();
        }
    }

    private Write take() {
        Write write = writes.remove();
        size -= write.bytes().length + 1;
        return write;
    }

    @Override
    public final Part set(int register, int... bytes) {
        checkRange(register, bytes.length);
        IntStream.of(bytes)
                .filter(value -> value < Byte.MIN_VALUE || value > 0xFF)
                .findFirst()
                .ifPresent(value -> {
                    throw new InputException(value + " is no byte");
                });
        IntStream.range(0, bytes.length).forEach(i -> memory.put(register + i, bytes[i]));
        board.acted();
        return this;
    }

    @Override
    public final int[] get(int register, int count) {
        checkRange(register, count);
        return IntStream.range(register, register + count).map(memory::get).toArray();
    }

    private void checkRange(int register, int count) {
        if (register < 0 || register > memory.size() - count) {
            throw new InputException("the part %s holds 0x0 to 0x%X, and not %s from 0x%X"
                    .formatted(name, memory.size() - 1, Plural.of(count, "byte"), register));
        }
    }

    @Override
    public final void expectHolds(Duration within, int register, int... bytes) {
        if (!board.clock().await(() -> Arrays.equals(get(register, bytes.length), bytes), within)) {
            throw new AssertionError("%s holds %s at 0x%02X; it must hold %s"
                    .formatted(name, BoardBuses.hex(get(register, bytes.length)), register, BoardBuses.hex(bytes)));
        }
    }

    @Override
    public final void expectWritten(Duration within, int... bytes) {
        board.start();
        long since = board.actedAt();
        boolean hasLost = droppedAt >= since;
        Write[] last = new Write[1];
        BooleanSupplier isFound = () -> {
            while (!writes.isEmpty() && (last[0] == null || !Arrays.equals(last[0].bytes(), bytes))) {
                Write next = take();
                last[0] = next.time() >= since ? next : null;
            }
            return last[0] != null && Arrays.equals(last[0].bytes(), bytes);
        };
        if (board.clock().await(isFound, within)) {
            return;
        }
        String message = BoardBuses.hex(bytes) + " was not written to " + name + " within "
                + Nanos.format((double) within.toNanos()) + "; "
                + (last[0] == null
                        ? "no later write came"
                        : "the last write, at " + Nanos.instant(last[0].time()) + ", was "
                                + BoardBuses.hex(last[0].bytes()));
        if (hasLost) {
            throw new InconclusiveException(message + "; but earlier writes were too many to keep");
        }
        throw new AssertionError(message);
    }

    @Override
    public final void fault(PartFault next, Duration stretch) {
        fault = next;
        misbehave(next, stretch.toNanos());
        board.acted();
    }
}
