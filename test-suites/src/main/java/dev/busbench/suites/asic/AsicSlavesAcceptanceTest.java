package dev.busbench.suites.asic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.input.Settings;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.asic.AsicBus;
import dev.busbench.profiles.asic.AsicMachine;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.Io;
import dev.busbench.profiles.asic.Request;
import dev.busbench.profiles.asic.internal.AsicProfile;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks each peripheral's inputs and outputs, and the modem. */
@BenchTest(profile = AsicProfile.NAME, dut = Side.SLAVES, suite = Suite.ACCEPTANCE)
class AsicSlavesAcceptanceTest {
    /** Every bit is on in one of these and off in another, and any two bits differ in at least one. */
    private static final List<Io> PATTERNS =
            List.of(new Io(0x155, 0x55), new Io(0x266, 0x66), new Io(0x078, 0x78), new Io(0x380, 0x80));

    @Test
    @DisplayName("digital and analogue outputs follow the requests")
    void outputs(AsicBus bus, AsicMachine machine, Steps steps) {
        for (int address : bus.peripherals()) {
            steps.step("set the outputs of peripheral " + address, () -> {
                for (Io pattern : PATTERNS) {
                    bus.send(Request.mixed(address, pattern));
                    assertThat(machine.outputs(address))
                            .as("outputs of peripheral %d", address)
                            .isEqualTo(pattern);
                }
                int analogue = machine.outputs(address).analogue();
                bus.send(Request.digital(address, 0x0AA));
                assertThat(machine.outputs(address))
                        .as("outputs of peripheral %d after a digital request", address)
                        .isEqualTo(new Io(0x0AA, analogue));
            });
        }
        bus.switchOff();
        assertThat(bus.peripherals())
                .extracting(machine::outputs)
                .as("outputs after a switch-off")
                .containsOnly(Io.OFF);
    }

    @Test
    @DisplayName("answers report the digital and analogue inputs")
    void inputs(AsicBus bus, AsicMachine machine, Settings settings, Steps steps) {
        assumeTrue(!settings.get(AsicParameters.LOOPBACK), "with loopback the inputs follow the outputs");
        for (int address : bus.peripherals()) {
            steps.step("read the inputs of peripheral " + address, () -> {
                for (Io pattern : PATTERNS) {
                    machine.setInputs(address, pattern);
                    assertThat(bus.send(Request.check(address)))
                            .as("inputs of peripheral %d", address)
                            .contains(pattern);
                }
            });
        }
    }

    @Test
    @DisplayName("looped-back outputs are read on the inputs")
    void loopback(AsicBus bus, Settings settings, Measurements measurements, Steps steps) {
        assumeTrue(settings.get(AsicParameters.LOOPBACK), "loopback is off");
        Limits close = Limits.atMost(Quantity.count(settings.get(AsicParameters.ANALOGUE_TOLERANCE)));
        for (int address : bus.peripherals()) {
            steps.step("loop peripheral " + address + " back", () -> {
                int worst = 0;
                for (Io pattern : PATTERNS) {
                    bus.send(Request.mixed(address, pattern));
                    worst = Math.max(worst, analogueError(bus, address, pattern));
                }
                bus.switchOff();
                worst = Math.max(worst, analogueError(bus, address, Io.OFF));
                measurements.check("peripheral " + address + " analogue error", Quantity.count(worst), close);
            });
        }
    }

    @Test
    @DisplayName("each peripheral answers in FSK tones")
    void fsk(AsicBus bus, Steps steps) {
        for (int address : bus.peripherals()) {
            steps.step("check peripheral " + address + " in tones", () -> {
                assertThat(bus.sendInTones(Request.check(address)))
                        .withFailMessage("peripheral %d gave no valid answer in tones", address)
                        .isPresent();
            });
        }
    }

    /** Reads the inputs, whose digital part must be just as due. */
    private static int analogueError(AsicBus bus, int address, Io due) {
        Io read = bus.send(Request.check(address))
                .orElseThrow(() -> new AssertionError("peripheral " + address + " gave no valid answer"));
        assertThat(read.digital())
                .withFailMessage(
                        "peripheral %d read 0x%03X; its outputs were set to 0x%03X",
                        address, read.digital(), due.digital())
                .isEqualTo(due.digital());
        return Math.abs(read.analogue() - due.analogue());
    }
}
