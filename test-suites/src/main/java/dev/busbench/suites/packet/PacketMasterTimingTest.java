package dev.busbench.suites.packet;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketNodes;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.profiles.packet.internal.PacketProfile;
import dev.busbench.rule.Side;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures the host's poll cycle, and how promptly it ACKs. */
@BenchTest(profile = PacketProfile.NAME, dut = Side.MASTER, suite = Suite.TIMING)
class PacketMasterTimingTest {

    @Test
    @DisplayName("poll cycle and reply latency")
    void timing(
            PacketNodes nodes,
            Clock clock,
            Settings settings,
            Analyzer analyzer,
            Measurements measurements,
            Steps steps) {
        nodes.all().forEach(node -> node.queue(nodes.codec().packet(node.unit(), PacketCode.KEY, 'A'), 0));
        steps.step("answer five rounds", () -> new HostWatch(nodes, clock, settings).rounds(5));

        List<Distribution> timings = analyzer.judgement().timings();
        BiConsumer<String, Setting<Long>> longest = (name, limit) -> {
            Optional<Distribution> found = timings.stream()
                    .filter(timing -> timing.name().equals(name))
                    .findFirst();
            assertThat(found).withFailMessage("the trace shows no %s", name).isPresent();
            found.ifPresent(timing -> measurements.check(
                    "longest " + name,
                    Quantity.nanos(timing.max()),
                    Limits.atMost(Quantity.nanos(settings.get(limit))),
                    timing.resolution()));
        };
        longest.accept("poll cycle", PacketParameters.CYCLE_WITHIN);
        longest.accept("host reply latency", PacketParameters.REPLY_WITHIN);
    }
}
