package dev.busbench.suites.asic;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.asic.AsicMaster;
import dev.busbench.profiles.asic.AsicPeripherals;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.profiles.asic.Io;
import dev.busbench.profiles.asic.Request;
import dev.busbench.profiles.asic.internal.AsicProfile;
import dev.busbench.rule.Side;
import dev.busbench.suites.common.BenchNeeds;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks that the master carries the 8051's messages, and comes back from a failure. */
@BenchTest(profile = AsicProfile.NAME, dut = Side.MASTER, suite = Suite.ACCEPTANCE)
class AsicMasterAcceptanceTest {
    @Test
    @DisplayName("after a failure, a switch-off clears FAIL and restarts the sweep from 1")
    void restarts(AsicPeripherals peripherals, Clock clock, Settings settings, Steps steps) {
        BenchNeeds.require(peripherals.canRestart(), "the line RESTART is not wired");
        SweepWatch watch = SweepWatch.of(peripherals, clock, settings);
        steps.step("silence peripheral " + watch.victim(), () -> {
            watch.loseVictim();
        });
        assertThat(peripherals.isFailing())
                .as("FAIL is raised before the message")
                .isTrue();
        int before = peripherals.checks().size();

        steps.step("have the 8051 send a switch-off", () -> {
            peripherals.restart();
            watch.checks(3);
        });

        assertThat(peripherals.checks().get(before))
                .as("the first address checked")
                .isEqualTo(1);
        assertThat(peripherals.isFailing())
                .as("FAIL is raised after the message")
                .isFalse();
    }

    @Test
    @DisplayName("the 8051's messages set outputs and its sweep reads inputs, in undisturbed order")
    void messages(AsicPeripherals peripherals, AsicMaster master, Clock clock, Settings settings, Analyzer analyzer) {
        SweepWatch watch = SweepWatch.of(peripherals, clock, settings);
        int address = watch.victim();
        Io levels = new Io(0x2A5, 0xC3);
        peripherals.setInputs(address, levels);

        master.send(Request.mixed(address, levels));
        watch.checks(2);
        assertThat(peripherals.outputs(address))
                .as("outputs after a mixed message")
                .isEqualTo(levels);
        assertThat(master.inputs(address)).as("inputs that the 8051 reads").contains(levels);

        master.send(Request.digital(address, 0x15A));
        watch.checks(2);
        assertThat(peripherals.outputs(address))
                .as("outputs after a digital message")
                .isEqualTo(new Io(0x15A, levels.analogue()));

        master.send(Request.SWITCH_OFF);
        watch.checks(2);
        assertThat(peripherals.outputs(address))
                .as("outputs after a switch-off")
                .isEqualTo(Io.OFF);
        assertThat(analyzer.trace()).proves(AsicRules.all().only(AsicRules.SWEEP_ORDER));
    }
}
