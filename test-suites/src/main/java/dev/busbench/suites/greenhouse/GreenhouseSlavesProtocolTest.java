package dev.busbench.suites.greenhouse;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.greenhouse.Actuator;
import dev.busbench.profiles.greenhouse.GreenhouseBus;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.greenhouse.Sensor;
import dev.busbench.profiles.greenhouse.internal.GreenhouseProfile;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the slaves' rules. */
@BenchTest(profile = GreenhouseProfile.NAME, dut = Side.SLAVES, suite = Suite.PROTOCOL)
class GreenhouseSlavesProtocolTest {
    @Test
    @DisplayName("the fitted slaves confirm the roll call, and answer each reading")
    void answers(GreenhouseBus bus, Analyzer analyzer, Steps steps) {
        steps.step("call the roll", bus::rollCall);
        Sensor.of(bus.slaves()).forEach(sensor -> steps.step("read " + sensor, () -> bus.read(sensor)));
        bus.listen();

        assertThat(analyzer.trace())
                .proves(GreenhouseRules.all()
                        .only(
                                GreenhouseRules.CHARACTER_FORMAT,
                                GreenhouseRules.ADDRESS_MARKING,
                                GreenhouseRules.SLAVE_ANSWERS,
                                GreenhouseRules.ONLY_ADDRESSED_REPLIES));
    }

    @Test
    @DisplayName("no slave replies to an action, or to a code that is sent to another")
    void staysSilent(GreenhouseBus bus, Analyzer analyzer, Steps steps) {
        bus.rollCall();
        for (Actuator actuator : Actuator.of(bus.slaves())) {
            steps.step("set " + actuator + " to 0", () -> {
                bus.send(actuator.slave(), actuator.code(0));
                bus.listen();
            });
        }
        for (Sensor sensor : Sensor.of(bus.slaves())) {
            // These codes mean nothing at the slave that gets them, so nothing is switched on.
            int target = sensor.slave() == 4 ? 3 : 4;
            steps.step("send the code of " + sensor + " to slave " + target, () -> {
                bus.send(target, sensor.code());
                bus.listen();
            });
        }

        assertThat(analyzer.trace()).proves(GreenhouseRules.all().only(GreenhouseRules.ONLY_ADDRESSED_REPLIES));
    }

    @Test
    @DisplayName("the outputs follow an action")
    void follows(GreenhouseBus bus, Bench bench, Analyzer analyzer, Steps steps) {
        for (Actuator actuator : ActuatorTaps.wired(bus, bench)) {
            steps.step("switch " + actuator + " on and off", () -> {
                bus.act(actuator, 1);
                bus.act(actuator, 0);
            });
        }

        assertThat(analyzer.trace()).proves(GreenhouseRules.all().only(GreenhouseRules.ACTUATORS_FOLLOW));
    }
}
