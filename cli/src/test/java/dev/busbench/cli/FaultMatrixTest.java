package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.faults.internal.FaultMatrix;
import dev.busbench.junit.BenchTest;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import org.junit.jupiter.api.Test;

class FaultMatrixTest {
    @BenchTest(profile = "pic-motor-bus")
    static class OneCall {
        @Test
        void calls(MotorBus bus) {
            assertThat(bus.call(0x11)).isTrue();
        }
    }

    @Test
    void aWeakSuiteLetsFaultsEscapeAndRulesGoUntripped() {
        FaultMatrix matrix = FaultMatrix.of(
                new MotorBusProfile(), Runner.of(BenchSource.find().emulated(), OneCall.class)::run);

        assertThat(matrix.problems())
                .contains(
                        "pic-motor-bus: the fault no-ack escaped; the run's verdict was pass",
                        "pic-motor-bus: no fault trips rule 10 ack-only");
    }
}
