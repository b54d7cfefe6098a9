package dev.busbench.profiles.motor;

import dev.busbench.rule.Line;
import dev.busbench.trace.Note;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One framing state, and all that happened in it. Levels are logical: a clock pulse is high, and so is enabled.
 *
 * @param driven the state that the harness drove as this one began; null if the harness is not the master
 * @param ackEnded when the latest state 01 before this one ended, or else when the capture began
 * @param wasEnabled whether the motors were enabled as it began
 */
record Phase(
        Framing framing,
        @Nullable Framing driven,
        long start,
        long end,
        long ackEnded,
        boolean wasEnabled,
        Clocking clocking,
        List<Mark> marks) {

    /** Something other than a clock edge. */
    sealed interface Mark extends Note {
        @Override
        default String text() {
            return toString();
        }
    }

    /** DIN was low for this part of the phase; {@code fell} is false if it was so already. */
    record DinLow(long from, long to, boolean fell) implements Mark {}

    /** MA_E disabled the motors. */
    record Alarm(long at) implements Mark {}

    /** A line read other than the harness drove it. */
    record Overdriven(long at, Line line) implements Mark {}

    /** A motor's first pulse in the trace. */
    record MotorStarted(long at, int address) implements Mark {}

    /** The harness has called every address once. */
    record Scanned(long at) implements Mark {
        @Override
        public String text() {
            return "scan done";
        }
    }

    <M extends Mark> List<M> marks(Class<M> kind) {
        List<M> found = List.of();
        for (Mark mark : marks) {
            if (kind.isInstance(mark)) {
                found = found.isEmpty() ? new ArrayList<>() : found;
                found.add(kind.cast(mark));
            }
        }
        return found;
    }

    long clocks() {
        return clocking.clocks();
    }
}
