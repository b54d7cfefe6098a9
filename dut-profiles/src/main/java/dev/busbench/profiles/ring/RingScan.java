package dev.busbench.profiles.ring;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Which tasks a master repeats. */
public enum RingScan {
    FULL(6),
    DIGITAL(2),
    NONE(0);

    @API(status = API.Status.INTERNAL)
    public static final int BYTES_PER_TASK = 4;

    private static final int DIGITAL_TASKS = 2;

    private final int tasks;

    RingScan(int tasks) {
        this.tasks = tasks;
    }

    /** The slave's input that each task reads, in order. */
    public List<RingRegister> inputs() {
        return IntStream.range(0, tasks)
                .mapToObj(task -> task < DIGITAL_TASKS
                        ? RingRegister.Bank.IR.at(task)
                        : RingRegister.Bank.AI.at(task - DIGITAL_TASKS))
                .toList();
    }

    /** How many bytes one scan has. */
    public int bytes() {
        return tasks * BYTES_PER_TASK;
    }
}
