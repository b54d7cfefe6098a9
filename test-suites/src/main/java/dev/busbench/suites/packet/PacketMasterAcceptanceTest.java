package dev.busbench.suites.packet;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.packet.Packet;
import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketMaster;
import dev.busbench.profiles.packet.PacketNode;
import dev.busbench.profiles.packet.PacketNodes;
import dev.busbench.profiles.packet.internal.PacketProfile;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks that the host takes the nodes' packets, hands them to the right handler, and keeps its list of nodes. */
@BenchTest(profile = PacketProfile.NAME, dut = Side.MASTER, suite = Suite.ACCEPTANCE)
class PacketMasterAcceptanceTest {

    @Test
    @DisplayName("packets from the shortest to the longest are ACKed")
    void lengths(PacketNodes nodes, Clock clock, Settings settings, Steps steps) {
        HostWatch watch = new HostWatch(nodes, clock, settings);
        PacketNode node = watch.first();
        for (int size : List.of(0, 1, 20, 126, Packet.MOST_DATA - 1, Packet.MOST_DATA)) {
            node.queue(nodes.codec().filled(node.unit(), PacketCode.VER, size), 0);
            steps.step("offer " + size + " bytes", () -> watch.collects(node));
        }
    }

    @Test
    @DisplayName("each packet reaches its unit's handler once")
    void handlers(PacketNodes nodes, PacketMaster host, Clock clock, Settings settings, Steps steps) {
        HostWatch watch = new HostWatch(nodes, clock, settings);
        for (PacketNode node : nodes.all()) {
            List<Packet> handled = new ArrayList<>();
            Packet key = nodes.codec().packet(node.unit(), PacketCode.KEY, 'A');
            host.onPacket(node.unit(), handled::add);
            node.queue(key, 0);
            steps.step("press a key on node " + node.unit(), () -> watch.polls(node, 3));

            assertThat(handled)
                    .as("what the handler of unit %d got", node.unit())
                    .containsExactly(key);
        }
    }

    @Test
    @DisplayName("reactivating all nodes leaves out one that is marked as never polled")
    void neverPolled(PacketNodes nodes, PacketMaster host, Clock clock, Settings settings, Steps steps) {
        assumeTrue(nodes.all().size() > 1, "it takes two nodes");
        HostWatch watch = new HostWatch(nodes, clock, settings);
        host.neverPoll(watch.first().unit());
        steps.step("silence the last node", () -> watch.lose(watch.last()));
        host.reactivateAll();
        nodes.noteReactivated(watch.last().unit());
        steps.step("wait for its polls", () -> watch.polls(watch.last(), 2));

        assertThat(watch.first().polls())
                .as("polls of the node that is marked as never polled")
                .isZero();
    }
}
