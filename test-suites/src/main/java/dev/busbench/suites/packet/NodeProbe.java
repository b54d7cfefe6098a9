package dev.busbench.suites.packet;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.junit.Analyzer;
import dev.busbench.profiles.packet.Packet;
import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketNet;
import dev.busbench.profiles.packet.PacketRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds out over the bus what nodes under test can do, and empties their queues of what earlier tests left. */
record NodeProbe(PacketNet net) {

    /** Fails if the node is dead. */
    void drain(int unit) {
        assertThat(net.poll(unit))
                .withFailMessage("node %d gave no valid answer to a poll", unit)
                .isPresent();
        net.collect(unit);
    }

    void deliver(Packet message) {
        assertThat(net.send(message))
                .withFailMessage(
                        "node %d did not ACK a message with %d data bytes",
                        message.unit(), message.data().size())
                .isTrue();
    }

    /** The nodes that queue a packet of this code in return for one. With none, the test is skipped. */
    List<Integer> answering(PacketCode code) {
        List<Integer> able = new ArrayList<>();
        for (int unit : net.nodes()) {
            drain(unit);
            deliver(net.codec().packet(unit, code));
            if (net.collect(unit).stream().anyMatch(packet -> net.codec().is(packet, code))) {
                able.add(unit);
            }
        }
        assumeTrue(!able.isEmpty(), "no node queues a packet in return for " + code);
        return able;
    }

    /** Sends a packet with one bit of its CRC flipped, and gives the answer. */
    Optional<Packet> corrupt(Packet packet, Analyzer analyzer) {
        int[] bytes = net.codec().encode(packet);
        bytes[bytes.length - 1] ^= 1;
        List<Packet> answers = new ArrayList<>();
        analyzer.provoke(
                "wrong CRC", Set.of(PacketRules.CRC), () -> net.sendBytes(bytes).ifPresent(answers::add));
        return answers.stream().findFirst();
    }
}
