package dev.busbench.suites.ring;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.ring.RingRules;
import dev.busbench.profiles.ring.RingScan;
import dev.busbench.profiles.ring.RingSlave;
import dev.busbench.profiles.ring.internal.RingProfile;
import dev.busbench.rule.Side;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the master's rules. */
@BenchTest(profile = RingProfile.NAME, dut = Side.MASTER, suite = Suite.PROTOCOL)
class RingMasterProtocolTest {
    @Test
    @DisplayName("bytes are framed, spaced and defined")
    void bytes(RingSlave slave, Analyzer analyzer) {
        RingChecks.scans(slave, 2);
        assertThat(analyzer.trace())
                .proves(RingRules.all()
                        .only(RingRules.SS_FRAMING, RingRules.CLOCK_RATE, RingRules.BYTE_GAP, RingRules.VALID_COMMAND));
    }

    @Test
    @DisplayName("tasks and scans keep their order, whatever the inputs are")
    void order(RingSlave slave, Settings settings, Analyzer analyzer, Steps steps) {
        RingChecks.assumeScanning(settings);
        for (int value : List.of(0x00, 0xFF, 0x65)) {
            steps.step("answer " + Hex.of(value), () -> {
                RingScan.FULL.inputs().forEach(input -> slave.set(input, value));
                RingChecks.scans(slave, 1);
            });
        }
        assertThat(analyzer.trace()).proves(RingRules.all().only(RingRules.TASK_SEQUENCE, RingRules.SCAN_ORDER));
    }
}
