package dev.busbench.suites.asic;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.asic.AsicBus;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.profiles.asic.Io;
import dev.busbench.profiles.asic.Request;
import dev.busbench.profiles.asic.internal.AsicProfile;
import dev.busbench.rule.Side;
import dev.busbench.suites.common.BenchNeeds;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the peripherals' rules. */
@BenchTest(profile = AsicProfile.NAME, dut = Side.SLAVES, suite = Suite.PROTOCOL)
class AsicSlavesProtocolTest {
    @Test
    @DisplayName("each peripheral answers a check, a digital and a mixed request")
    void answers(AsicBus bus, Analyzer analyzer, Steps steps) {
        for (int address : bus.peripherals()) {
            steps.step(
                    "call peripheral " + address,
                    () -> List.of(Request.check(address), Request.digital(address, 0), Request.mixed(address, Io.OFF))
                            .forEach(bus::send));
        }

        assertThat(analyzer.trace())
                .proves(AsicRules.all()
                        .only(AsicRules.FRAME_CODING, AsicRules.CRC, AsicRules.BIT_RATE, AsicRules.PERIPHERAL_ANSWERS));
    }

    @Test
    @DisplayName("nobody answers a switch-off, a bad CRC or an address that is not fitted")
    void staysSilent(AsicBus bus, Analyzer analyzer, Steps steps) {
        steps.step("switch off", bus::switchOff);
        steps.step(
                "check each peripheral with a bad CRC",
                () -> analyzer.provoke(
                        "bad CRC",
                        Set.of(AsicRules.CRC),
                        () -> bus.peripherals().forEach(address -> bus.corrupt(Request.check(address)))));
        steps.step(
                "check every other address",
                () -> IntStream.rangeClosed(0, Request.LAST_ADDRESS)
                        .filter(address -> !bus.peripherals().contains(address))
                        .forEach(address -> bus.send(Request.check(address))));

        assertThat(analyzer.trace()).proves(AsicRules.all().only(AsicRules.ANSWER_ONLY_WHEN_ASKED));
    }

    @Test
    @DisplayName("a switch-off clears every output")
    void switchesOff(AsicBus bus, Bench bench, Analyzer analyzer, Steps steps) {
        BenchNeeds.require(bench.has("OUT"), "the line OUT is not wired");
        steps.step(
                "turn every output on",
                () -> bus.peripherals().forEach(address -> bus.send(Request.mixed(address, new Io(0x3FF, 0xFF)))));
        steps.step("switch off", bus::switchOff);

        assertThat(analyzer.afterStartUp()).line("OUT").pulses();
        assertThat(analyzer.trace()).proves(AsicRules.all().only(AsicRules.SWITCH_OFF));
    }
}
