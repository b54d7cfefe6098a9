package dev.busbench.suites.greenhouse;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhousePc;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.greenhouse.GreenhouseSlaves;
import dev.busbench.profiles.greenhouse.Sensor;
import dev.busbench.profiles.greenhouse.internal.GreenhouseProfile;
import dev.busbench.rule.Side;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the master's rules. */
@BenchTest(profile = GreenhouseProfile.NAME, dut = Side.MASTER, suite = Suite.PROTOCOL)
class GreenhouseMasterProtocolTest {
    @Test
    @DisplayName("the roll call goes in order")
    void rollCall(GreenhouseSlaves slaves, Settings settings, Analyzer analyzer, Steps steps) {
        PollingWatch watch = new PollingWatch(slaves, settings);
        steps.step("confirm the roll call", watch::rollCall);
        steps.step("answer a reading", () -> watch.readings(1));

        assertThat(analyzer.trace()).proves(GreenhouseRules.all().only(GreenhouseRules.ROLL_CALL));
    }

    @Test
    @DisplayName("polling is well formed, and each slave gets its own codes")
    void polling(GreenhouseSlaves slaves, Settings settings, Analyzer analyzer, Steps steps) {
        steps.step("answer a round of readings", new PollingWatch(slaves, settings)::round);

        assertThat(analyzer.trace())
                .proves(GreenhouseRules.all()
                        .only(
                                GreenhouseRules.CHARACTER_FORMAT,
                                GreenhouseRules.ADDRESS_MARKING,
                                GreenhouseRules.CODE_BELONGS_TO_SLAVE));
    }

    @Test
    @DisplayName("an unanswered reading is repeated once, and then given up")
    void oneRetry(GreenhouseSlaves slaves, Settings settings, Analyzer analyzer, Steps steps) {
        PollingWatch watch = new PollingWatch(slaves, settings);
        watch.readings(2);
        slaves.ignoreReadings(1);
        steps.step("answer only the repeat", () -> watch.readings(2));
        slaves.ignoreReadings(2);
        steps.step("answer neither", () -> watch.readings(2));

        assertThat(analyzer.trace()).proves(GreenhouseRules.all().only(GreenhouseRules.ONE_RETRY));
    }

    @Test
    @DisplayName("a slave that misses the roll call is left out")
    void absentSlave(GreenhouseSlaves slaves, Settings settings, Analyzer analyzer, Steps steps) {
        List<Integer> fitted = settings.get(GreenhouseParameters.SLAVES);
        // With one slave fitted, the other three are absent already.
        if (fitted.size() > 1) {
            slaves.unplug(fitted.get(0));
        }
        PollingWatch watch = new PollingWatch(slaves, settings);
        steps.step("miss the roll call", watch::rollCall);
        steps.step("answer a round of readings", watch::round);

        assertThat(analyzer.trace()).proves(GreenhouseRules.all().only(GreenhouseRules.SKIP_ABSENT_SLAVE));
    }

    @Test
    @DisplayName("the PC gets the value that the slave gave")
    void relay(GreenhouseSlaves slaves, Settings settings, Analyzer analyzer, Steps steps) {
        GreenhousePc pc = slaves.pc();
        PollingWatch watch = new PollingWatch(slaves, settings);
        Sensor sensor = watch.sensors().get(0);
        slaves.set(sensor, 0x2A7);
        watch.round();
        steps.step("ask for " + sensor, () -> pc.read(sensor));

        assertThat(analyzer.trace()).proves(GreenhouseRules.all().only(GreenhouseRules.PC_RELAY));
    }
}
