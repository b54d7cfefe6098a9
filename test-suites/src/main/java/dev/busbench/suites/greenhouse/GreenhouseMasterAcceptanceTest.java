package dev.busbench.suites.greenhouse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.greenhouse.GreenhousePc;
import dev.busbench.profiles.greenhouse.GreenhouseSlaves;
import dev.busbench.profiles.greenhouse.ReadingLog;
import dev.busbench.profiles.greenhouse.Sensor;
import dev.busbench.profiles.greenhouse.internal.GreenhouseProfile;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks what the master does for the PC, and without it. */
@BenchTest(profile = GreenhouseProfile.NAME, dut = Side.MASTER, suite = Suite.ACCEPTANCE)
class GreenhouseMasterAcceptanceTest {
    @Test
    @DisplayName("the PC reads and logs every sensor")
    void pcReadsAll(GreenhouseSlaves slaves, Settings settings, Clock clock, Steps steps) {
        GreenhousePc pc = slaves.pc();
        PollingWatch watch = new PollingWatch(slaves, settings);
        watch.sensors().forEach(sensor -> slaves.set(sensor, 4 * valueOf(sensor)));
        watch.round();

        ReadingLog log = new ReadingLog(clock);
        try {
            for (Sensor sensor : watch.sensors()) {
                steps.step(
                        "ask for " + sensor,
                        () -> assertThat(log.add(sensor, pc.read(sensor)))
                                .as("%s at the PC", sensor)
                                .hasValue(valueOf(sensor)));
            }
        } finally {
            steps.attach("readings.csv", log.csv());
        }
    }

    @Test
    @DisplayName("polling goes on when the PC is gone")
    void pollsWithoutPc(GreenhouseSlaves slaves, Settings settings, Steps steps) {
        GreenhousePc pc = slaves.pc();
        PollingWatch watch = new PollingWatch(slaves, settings);
        watch.readings(1);
        steps.step(
                "ask once",
                () -> assertThat(pc.read(watch.sensors().get(0)))
                        .as("the answer to the PC")
                        .isPresent());
        steps.step("say no more, and answer a round of readings", watch::round);
    }

    /** A different value for each sensor, so that a mix-up shows. */
    private static int valueOf(Sensor sensor) {
        return 0xFF - sensor.code();
    }
}
