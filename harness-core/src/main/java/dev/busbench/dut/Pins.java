package dev.busbench.dut;

import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.trace.Level;
import java.time.Duration;
import java.util.Map;

/** The board's pins, by the names of a simulated board or of the bench file's lines. One that is not wired skips the test. */
public interface Pins {
    /** Skips the test unless all these lines are wired. */
    void require(String... lines);

    /** Drives a line low or high, or with {@link Level#FLOATING} lets go of it. */
    void drive(String line, Level level);

    /** Holds an analog input at a voltage. */
    void setVoltage(String line, double volts);

    /** The level on a line now. */
    boolean isHigh(String line);

    /** The line has this level now. */
    default void expect(String line, Level level) {
        expect(line, level, Duration.ZERO);
    }

    /** The line has this level now, or takes it in time. */
    default void expect(String line, Level level, Duration within) {
        expect(Map.of(line, level), within);
    }

    /** These lines have their levels together, now or in time. */
    void expect(Map<String, Level> levels, Duration within);

    /** Watches a line for a while, and records a figure of each cycle or pulse as a measurement named after both. */
    default Distribution measure(PinFigure figure, String line, Duration over, Limits limits) {
        return measure(line + " " + figure, figure, line, over, limits);
    }

    /** The same under a name. Unless the figure is of pulses, a signal that stops within the time is out of its limits. */
    Distribution measure(String name, PinFigure figure, String line, Duration over, Limits limits);
}
