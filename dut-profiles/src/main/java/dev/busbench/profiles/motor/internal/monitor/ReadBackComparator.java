package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.profiles.motor.MotorLines;
import dev.busbench.profiles.motor.MotorNote;
import dev.busbench.rule.Line;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Compares the master's lines with what the harness drove on them, allowing the wire some time to follow. */
final class ReadBackComparator {
    private static final List<Line> LINES = List.of(MotorLines.CLK, MotorLines.IO1, MotorLines.IO2);
    private static final long[] READ = LINES.stream().mapToLong(MotorLines::bit).toArray();
    private static final long[] DRIVEN =
            LINES.stream().map(Line::driven).mapToLong(MotorLines::bit).toArray();
    private static final long ANY_DRIVEN = LongStream.of(DRIVEN).sum();
    private static final long AGREES = Long.MAX_VALUE;
    private static final long REPORTED = Long.MAX_VALUE - 1;

    private final long allowance;
    private final Consumer<MotorNote> marks;
    private final long[] differsSince = {AGREES, AGREES, AGREES};

    private boolean everDriven;

    ReadBackComparator(long allowance, Consumer<MotorNote> marks) {
        this.allowance = allowance;
        this.marks = marks;
    }

    void sample(long time, long levels, long known) {
        everDriven |= (known & ANY_DRIVEN) != 0;
        if (everDriven) {
            compare(time, levels, known);
        }
    }

    private void compare(long time, long levels, long known) {
        advanceTo(time);
        for (int i = 0; i < READ.length; i++) {
            boolean differs = (known & DRIVEN[i]) != 0 && ((levels & READ[i]) == 0) != ((levels & DRIVEN[i]) == 0);
            differsSince[i] = !differs ? AGREES : differsSince[i] == AGREES ? time : differsSince[i];
        }
    }

    void advanceTo(long time) {
        for (int i = 0; i < READ.length; i++) {
            if (differsSince[i] < time - allowance) {
                marks.accept(new MotorNote.Overdriven(differsSince[i], LINES.get(i)));
                differsSince[i] = REPORTED;
            }
        }
    }
}
