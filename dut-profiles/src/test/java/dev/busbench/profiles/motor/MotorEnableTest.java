package dev.busbench.profiles.motor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Pin;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the harness's master does with the line that enables the motors. */
class MotorEnableTest {
    private final MotorBusProfile profile = new MotorBusProfile();

    @ParameterizedTest
    @CsvSource({"high, LOW", "low, HIGH"})
    void theMotorsAreDisabledOutsideTestsAndByAMissingAck(String enableLevel, Level safe) {
        Map<String, String> parameters = Map.of("slaves", "0x11", "enable-level", enableLevel);
        Emulation emulation = new Emulation(profile, Side.SLAVES, null, 1, parameters);
        Pin enable = emulation.bench().pin("MA_E");

        assertThat(profile.safeLevels(profile.defaults().with(parameters))).isEqualTo(Map.of("MA_E", safe));
        assertThat(Level.of(enable.isHigh())).isNotEqualTo(safe);
        assertThat(emulation.harness(MotorBus.class).command(0x42, Speed.FAST, Direction.FORWARD, RunTime.SHORT))
                .isFalse();
        assertThat(Level.of(enable.isHigh())).isEqualTo(safe);
    }

    @Test
    void takingHoldOfTheLinesIsNoTransaction() {
        Emulation emulation = new Emulation(profile, Side.SLAVES, null, 1, Map.of());

        assertThat(emulation.judge().judge(emulation.run(Nanos.millis(5))).transactions())
                .isZero();
    }
}
