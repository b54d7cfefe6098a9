package dev.busbench.suites.packet;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.packet.Packet;
import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketMaster;
import dev.busbench.profiles.packet.PacketNode;
import dev.busbench.profiles.packet.PacketNodes;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.profiles.packet.internal.PacketProfile;
import dev.busbench.rule.RuleSet;
import dev.busbench.rule.Side;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the host's rules. */
@BenchTest(profile = PacketProfile.NAME, dut = Side.MASTER, suite = Suite.PROTOCOL)
class PacketMasterProtocolTest {
    private HostWatch watch;

    @BeforeEach
    void watchHost(PacketNodes nodes, Clock clock, Settings settings) {
        watch = new HostWatch(nodes, clock, settings);
    }

    @Test
    @DisplayName("every node is polled, with well-formed packets")
    void polls(Analyzer analyzer, Steps steps) {
        steps.step("answer two rounds", () -> watch.rounds(2));

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.PACKET_FORMAT, PacketRules.CRC));
    }

    @Test
    @DisplayName("a corrupted packet is not ACKed, and its repeat is")
    void refusesCorruption(PacketNodes nodes, Settings settings, Analyzer analyzer, Steps steps) {
        assumeTrue(
                settings.get(PacketParameters.RETRIES) > 0, "with no retries, one corrupted packet may drop the node");
        PacketNode node = watch.first();
        node.queue(nodes.codec().packet(node.unit(), PacketCode.KEY, 'A'), 0);
        node.corruptNext(1);
        steps.step(
                "offer a key with a wrong CRC",
                () -> analyzer.provoke("wrong CRC", Set.of(PacketRules.CRC), () -> watch.collects(node)));

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.NO_ACK_ON_CORRUPTION));
    }

    @Test
    @DisplayName("a node that answers the last retry stays in the poll cycle")
    void repeatsAfterNak(Settings settings, Analyzer analyzer, Steps steps) {
        int retries = settings.get(PacketParameters.RETRIES);
        assumeTrue(retries > 0, "the parameter retries is 0");
        watch.polls(watch.first(), 2);
        watch.first().refuseNext(retries);
        steps.step("answer NAK until the last retry", () -> watch.polls(watch.first(), retries + 3));

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.RETRANSMIT));
    }

    @Test
    @DisplayName("a silent node gets its retries, and leaves the poll cycle")
    void dropsSilentNode(PacketNodes nodes, Analyzer analyzer, Steps steps) {
        steps.step("silence the last node", () -> watch.lose(watch.last()));

        // Only the host's next packet shows that it gave up, and with one node there need be none.
        RuleSet limit = PacketRules.all().only(PacketRules.RETRY_LIMIT);
        if (nodes.all().size() > 1) {
            assertThat(analyzer.trace()).proves(limit);
        } else {
            assertThat(analyzer.trace()).obeys(limit);
        }
    }

    @Test
    @DisplayName("messages leave by priority, and one that gets NAK comes again")
    void priorities(PacketNodes nodes, PacketMaster host, Settings settings, Analyzer analyzer, Steps steps) {
        PacketNode node = watch.first();
        watch.polls(node, 2);
        int[] priorities = {0, 2, 1, 2, 0};
        for (int i = 0; i < priorities.length; i++) {
            Packet message = nodes.codec().packet(node.unit(), PacketCode.EXT, i, 0);
            host.queue(message, priorities[i]);
            nodes.noteQueued(message, priorities[i]);
        }
        node.refuseNext(Math.min(1, settings.get(PacketParameters.RETRIES)));
        steps.step(
                "take five messages",
                () -> watch.until("send its messages", () -> node.received().size() == priorities.length));

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.PRIORITY_ORDER));
    }

    @Test
    @DisplayName("a dropped node is polled again once it is reactivated")
    void reactivates(PacketNodes nodes, PacketMaster host, Analyzer analyzer, Steps steps) {
        PacketNode node = watch.last();
        steps.step("silence the last node", () -> watch.lose(node));
        host.reactivate(node.unit());
        nodes.noteReactivated(node.unit());
        steps.step("wait for its polls", () -> watch.polls(node, 2));

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.REACTIVATION));
    }
}
