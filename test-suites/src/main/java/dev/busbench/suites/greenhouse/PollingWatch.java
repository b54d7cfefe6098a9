package dev.busbench.suites.greenhouse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.NotWiredException;
import dev.busbench.input.Settings;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseSlaves;
import dev.busbench.profiles.greenhouse.Sensor;
import dev.busbench.trace.Nanos;
import java.util.List;

/** Lets a master under test run by itself, as it cannot be told what to send. */
record PollingWatch(GreenhouseSlaves slaves, Settings settings) {
    void readings(int count) {
        assertThat(slaves.awaitReadings(count))
                .withFailMessage(
                        "the master asked for no reading within %s (see the parameter watch)",
                        Nanos.format(settings.get(GreenhouseParameters.WATCH)))
                .isTrue();
    }

    /** Waits for as many readings as there are sensors, and two more. */
    void round() {
        readings(sensors().size() + 2);
    }

    /** Skips the test if the master polls but calls no roll, as one that was not reset need not. */
    void rollCall() {
        if (!slaves.awaitRollCall()) {
            readings(1);
            throw new NotWiredException("the master polls, but called no roll; it may do so only after a reset");
        }
    }

    List<Sensor> sensors() {
        return Sensor.of(settings.get(GreenhouseParameters.SLAVES));
    }
}
