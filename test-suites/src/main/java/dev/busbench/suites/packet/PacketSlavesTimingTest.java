package dev.busbench.suites.packet;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.packet.PacketNet;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.profiles.packet.internal.PacketProfile;
import dev.busbench.rule.Side;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures how promptly the nodes answer. */
@BenchTest(profile = PacketProfile.NAME, dut = Side.SLAVES, suite = Suite.TIMING)
class PacketSlavesTimingTest {

    @Test
    @DisplayName("reply latency, and the poll cycle that the nodes allow")
    void latency(PacketNet net, Analyzer analyzer, Steps steps) {
        steps.step(
                "poll ten rounds",
                () -> IntStream.range(0, 10).forEach(round -> net.nodes().forEach(net::poll)));

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.NODE_ANSWERS));
    }
}
