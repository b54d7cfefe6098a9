package dev.busbench.dut;

import java.time.Duration;

/** A chip that the harness plays. */
public interface Part {
    /** Changes what it holds, from a register or an address on. */
    Part set(int register, int... bytes);

    /** What it holds. */
    int[] get(int register, int count);

    /** Waits until it holds these bytes. */
    void expectHolds(Duration within, int register, int... bytes);

    /**
     * Waits for a transfer that writes exactly these bytes to it. That must follow the last one that this found, and the
     * last thing that the test did to the board or its parts.
     */
    void expectWritten(Duration within, int... bytes);

    /** Makes it misbehave from now on. The rules that this breaks are not held against the board. */
    default void fault(PartFault fault) {
        fault(fault, Duration.ofMillis(50));
    }

    /** The same, with the length of each {@link PartFault#STRETCH}. */
    void fault(PartFault fault, Duration stretch);
}
