package dev.busbench.suites.motor;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorSlaves;
import dev.busbench.trace.Nanos;

/** Lets a master under test run by itself, as it cannot be told what to send. */
record MasterWatch(MotorSlaves slaves, Clock clock, Settings settings) {

    /** Waits for calls, and then for as long as an alarm might take. */
    void calls(int count) {
        assertThat(slaves.awaitCalls(count))
                .withFailMessage(
                        "the master ended no call within %s (see the parameter watch)",
                        Nanos.format(settings.get(MotorBusParameters.WATCH)))
                .isTrue();
        clock.sleep(2 * settings.get(MotorBusParameters.ALARM_WITHIN));
    }
}
