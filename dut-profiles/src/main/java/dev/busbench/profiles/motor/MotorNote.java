package dev.busbench.profiles.motor;

import dev.busbench.rule.Line;
import dev.busbench.trace.Note;
import org.apiguardian.api.API;

/** Something other than a clock edge that happened in a framing state. */
@API(status = API.Status.INTERNAL)
public sealed interface MotorNote extends Note {
    @Override
    default String text() {
        return toString();
    }

    /** DIN was low for this part of the phase; {@code fell} is false if it was so already. */
    record DinLow(long from, long to, boolean fell) implements MotorNote {}

    /** MA_E disabled the motors. */
    record Alarm(long at) implements MotorNote {}

    /** A line read other than the harness drove it. */
    record Overdriven(long at, Line line) implements MotorNote {}

    /** A motor's first pulse in the trace. */
    record MotorStarted(long at, int address) implements MotorNote {}

    /** The harness has called every address once. */
    record Scanned(long at) implements MotorNote {
        @Override
        public String text() {
            return "scan done";
        }
    }
}
