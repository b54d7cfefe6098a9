package dev.busbench.suites.packet;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.packet.Packet;
import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketNet;
import dev.busbench.profiles.packet.PacketNode;
import dev.busbench.profiles.packet.PacketNodes;
import dev.busbench.profiles.packet.internal.PacketProfile;
import dev.busbench.rule.Side;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks that data gets through the nodes whole, and that corrupted data does not. */
@BenchTest(profile = PacketProfile.NAME, dut = Side.SLAVES, suite = Suite.ACCEPTANCE)
class PacketSlavesAcceptanceTest {

    @Test
    @DisplayName("packets of every length are ACKed")
    void everyLength(PacketNet net, Steps steps) {
        NodeProbe probe = new NodeProbe(net);
        List<Integer> units = net.nodes();
        steps.step(
                "send each length to one of the nodes",
                () -> IntStream.range(0, Packet.MOST_DATA)
                        .forEach(size -> probe.deliver(
                                net.codec().filled(units.get(size % units.size()), PacketCode.EXT, size))));
        steps.step(
                "send the longest to all",
                () -> units.forEach(unit -> probe.deliver(net.codec().filled(unit, PacketCode.EXT, Packet.MOST_DATA))));
    }

    @Test
    @DisplayName("data comes back unchanged, sync bytes included")
    void echoes(PacketNet net, Steps steps) {
        NodeProbe probe = new NodeProbe(net);
        for (int unit : probe.answering(PacketCode.ECHO)) {
            for (int size : List.of(1, 20, Packet.MOST_DATA)) {
                steps.step("echo " + size + " bytes off node " + unit, () -> {
                    Packet echo = net.codec().filled(unit, PacketCode.ECHO, size);
                    probe.deliver(echo);
                    assertThat(net.collect(unit)).as("the echo").contains(echo);
                });
            }
        }
    }

    @Test
    @DisplayName("a corrupted packet never reaches the application")
    void ignoresCorruption(PacketNet net, Analyzer analyzer, Steps steps) {
        NodeProbe probe = new NodeProbe(net);
        for (int unit : probe.answering(PacketCode.VER)) {
            steps.step("ask node " + unit + " for its version, first with a wrong CRC", () -> {
                Packet request = net.codec().packet(unit, PacketCode.VER);
                probe.corrupt(request, analyzer);
                probe.deliver(request);
                assertThat(net.collect(unit))
                        .filteredOn(packet -> net.codec().is(packet, PacketCode.VER))
                        .as("versions from node %d", unit)
                        .hasSize(1);
            });
        }
    }

    @Test
    @DisplayName("each node's application gets its own messages, and its keys reach the host")
    void application(PacketNet net, PacketNodes device, Steps steps) {
        for (PacketNode node : device.all()) {
            steps.step("press a key on node " + node.unit() + " and clear its display", () -> {
                Packet key = net.codec().packet(node.unit(), PacketCode.KEY, 'A');
                Packet clear = net.codec().packet(node.unit(), PacketCode.CLR);
                node.queue(key, 0);
                new NodeProbe(net).deliver(clear);
                assertThat(net.collect(node.unit())).containsExactly(key);
                assertThat(node.received()).containsExactly(clear);
            });
        }
    }
}
