package dev.busbench.suites.motor;

import dev.busbench.input.Settings;
import dev.busbench.junit.Measurements;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Timings;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Signal;
import dev.busbench.trace.Trace;

/** Setup and hold of a data line against CLK. */
final class DataTiming {
    private DataTiming() {}

    static void check(String line, Trace trace, Settings settings, Measurements measurements) {
        Signal data = trace.signal(line);
        Signal clock = trace.signal("CLK");
        Edge sampling = MotorBusParameters.samplingEdge(settings);
        measurements.check(Timings.setup(
                data, clock, sampling, Limits.atLeast(Quantity.nanos(settings.get(MotorBusParameters.SETUP)))));
        measurements.check(Timings.hold(
                data, clock, sampling, Limits.atLeast(Quantity.nanos(settings.get(MotorBusParameters.HOLD)))));
    }
}
