package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorNote;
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
record FramingPhase(
        Framing framing,
        @Nullable Framing driven,
        long start,
        long end,
        long ackEnded,
        boolean wasEnabled,
        ClockedBits clocking,
        List<MotorNote> marks) {

    <M extends MotorNote> List<M> marks(Class<M> kind) {
        List<M> found = List.of();
        for (MotorNote mark : marks) {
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
