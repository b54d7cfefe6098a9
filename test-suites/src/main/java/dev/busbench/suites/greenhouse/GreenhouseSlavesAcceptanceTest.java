package dev.busbench.suites.greenhouse;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.greenhouse.Actuator;
import dev.busbench.profiles.greenhouse.GreenhouseBus;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.greenhouse.GreenhouseSlaves;
import dev.busbench.profiles.greenhouse.ReadingLog;
import dev.busbench.profiles.greenhouse.Sensor;
import dev.busbench.profiles.greenhouse.internal.GreenhouseProfile;
import dev.busbench.rule.Side;
import dev.busbench.suites.common.BenchNeeds;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks every sensor and every actuator. */
@BenchTest(profile = GreenhouseProfile.NAME, dut = Side.SLAVES, suite = Suite.ACCEPTANCE)
class GreenhouseSlavesAcceptanceTest {
    @Test
    @DisplayName("every sensor is read and logged")
    void logsReadings(GreenhouseBus bus, Clock clock, Steps steps) {
        assertThat(bus.rollCall()).as("the slaves that confirm").containsExactlyInAnyOrderElementsOf(bus.slaves());
        ReadingLog log = new ReadingLog(clock);
        List<Sensor> silent = Sensor.of(bus.slaves()).stream()
                .filter(sensor -> log.add(sensor, bus.read(sensor)).isEmpty())
                .toList();
        steps.attach("readings.csv", log.csv());

        assertThat(silent).as("the sensors that gave no value").isEmpty();
    }

    @Test
    @DisplayName("a reading is the top eight bits of the converter")
    void converts(GreenhouseBus bus, GreenhouseSlaves device, Steps steps) {
        for (Sensor sensor : Sensor.of(bus.slaves())) {
            steps.step("read " + sensor + " across its range", () -> {
                for (int tenBits : new int[] {0, 0x205, 0x3FF}) {
                    device.set(sensor, tenBits);
                    assertThat(bus.read(sensor))
                            .as("%s at %d of 1023", sensor, tenBits)
                            .hasValue(tenBits >> 2);
                }
            });
        }
    }

    @Test
    @DisplayName("every action code moves its own actuator and no other")
    void everyCode(GreenhouseBus bus, Bench bench, Analyzer analyzer, Steps steps) {
        List<Actuator> actuators = ActuatorTaps.wired(bus, bench);
        actuators.forEach(actuator -> bus.act(actuator, 0));
        for (Actuator actuator : actuators) {
            steps.step("send the " + actuator.settings() + " codes of " + actuator, () -> {
                for (int setting = actuator.settings() - 1; setting >= 0; setting--) {
                    bus.act(actuator, setting);
                }
            });
        }

        assertThat(analyzer.trace()).proves(GreenhouseRules.all().only(GreenhouseRules.ACTUATORS_FOLLOW));
    }

    @Test
    @DisplayName("heaters and irrigation run for the time of each bit of their code")
    void timers(GreenhouseBus bus, Bench bench, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        List<Actuator> timed = ActuatorTaps.wired(bus, bench).stream()
                .filter(Actuator::isTimed)
                .toList();
        BenchNeeds.require(!timed.isEmpty(), "neither a heater nor the irrigation is tapped");
        double longest = settings.get(GreenhouseParameters.INTERVAL)
                * (1 + settings.get(GreenhouseParameters.TIME_TOLERANCE) / 100);
        int settingsToTry = timed.stream().mapToInt(Actuator::settings).max().orElseThrow();
        for (int bit = 1; bit < settingsToTry; bit *= 2) {
            int intervals = bit;
            steps.step("run for " + intervals + " × the interval", () -> {
                timed.stream()
                        .filter(actuator -> intervals < actuator.settings())
                        .forEach(actuator -> bus.act(actuator, intervals));
                clock.sleep((long) (intervals * longest));
            });
        }

        assertThat(analyzer.trace()).proves(GreenhouseRules.all().only(GreenhouseRules.ACTUATORS_FOLLOW));
    }
}
