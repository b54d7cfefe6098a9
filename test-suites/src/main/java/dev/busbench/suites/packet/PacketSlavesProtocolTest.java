package dev.busbench.suites.packet;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.packet.Packet;
import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketNet;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.profiles.packet.internal.PacketProfile;
import dev.busbench.rule.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the nodes' rules, with nothing but the bus. */
@BenchTest(profile = PacketProfile.NAME, dut = Side.SLAVES, suite = Suite.PROTOCOL)
class PacketSlavesProtocolTest {

    @Test
    @DisplayName("each node answers a poll and ACKs a message")
    void answers(PacketNet net, Analyzer analyzer, Steps steps) {
        NodeProbe probe = new NodeProbe(net);
        for (int unit : net.nodes()) {
            steps.step("poll node " + unit + " and clear its display", () -> {
                probe.drain(unit);
                probe.deliver(net.codec().packet(unit, PacketCode.CLR));
            });
        }

        assertThat(analyzer.trace())
                .proves(PacketRules.all().only(PacketRules.PACKET_FORMAT, PacketRules.CRC, PacketRules.NODE_ANSWERS));
    }

    @Test
    @DisplayName("nodes keep quiet for other units, and while the host is idle")
    void staysQuiet(PacketNet net, Analyzer analyzer, Clock clock, Settings settings, Steps steps) {
        int first = net.nodes().get(0);
        new NodeProbe(net).drain(first);
        steps.step(
                "poll the units that are one bit off",
                () -> analyzer.provoke("single polls", Set.of(PacketRules.RETRANSMIT), () -> {
                    IntStream.range(0, Byte.SIZE)
                            .map(bit -> first ^ 1 << bit)
                            .filter(unit -> !net.nodes().contains(unit))
                            .forEach(unit -> assertThat(net.sendBytes(
                                            net.codec().encode(net.codec().packet(unit, PacketCode.POLL))))
                                    .as("the answer for unit %d, which is not fitted", unit)
                                    .isEmpty());
                    net.poll(first);
                }));
        steps.step("idle", () -> clock.sleep(20 * settings.get(PacketParameters.REPLY_WITHIN)));

        assertThat(net.unasked()).as("packets that nobody asked for").isZero();
        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.HOST_INITIATES));
    }

    @Test
    @DisplayName("a corrupted packet gets NAK or silence, and its repeat an answer")
    void refusesCorruption(PacketNet net, Analyzer analyzer, Steps steps) {
        NodeProbe probe = new NodeProbe(net);
        for (int unit : net.nodes()) {
            for (PacketCode code : List.of(PacketCode.CLR, PacketCode.POLL)) {
                steps.step("corrupt " + code + " for node " + unit, () -> {
                    Packet packet = net.codec().packet(unit, code);
                    assertThat(probe.corrupt(packet, analyzer)
                                    .filter(answer -> !net.codec().is(answer, PacketCode.NAK)))
                            .as("an answer other than NAK")
                            .isEmpty();
                    if (code == PacketCode.POLL) {
                        probe.drain(unit);
                    } else {
                        probe.deliver(packet);
                    }
                });
            }
        }

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.NO_ACK_ON_CORRUPTION));
    }

    @Test
    @DisplayName("a packet is offered again after NAK and after silence, until it is ACKed")
    void offersAgain(PacketNet net, Analyzer analyzer, Steps steps) {
        NodeProbe probe = new NodeProbe(net);
        for (int unit : probe.answering(PacketCode.VER)) {
            steps.step("refuse, ignore and accept the version of node " + unit, () -> {
                probe.deliver(net.codec().packet(unit, PacketCode.VER));
                Packet offered = net.pollAndRefuse(unit).orElse(null);
                net.pollAndIgnore(unit);
                assertThat(net.collect(unit)).as("the packets that were ACKed").containsOnlyOnce(offered);
            });
        }

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.RETRANSMIT));
    }

    @Test
    @DisplayName("queued packets leave by priority, the oldest first among equals")
    void priorities(PacketNet net, Analyzer analyzer, Steps steps) {
        NodeProbe probe = new NodeProbe(net);
        for (int unit : probe.answering(PacketCode.URGENT)) {
            steps.step("have node " + unit + " queue three echoes", () -> {
                for (int i = 0; i < 3; i++) {
                    Packet echo = net.codec().packet(unit, i == 1 ? PacketCode.URGENT : PacketCode.ECHO, i);
                    probe.deliver(echo);
                    net.noteQueued(echo, i == 1 ? 1 : 0);
                }
                assertThat(net.collect(unit)).as("the echoes").hasSizeGreaterThanOrEqualTo(3);
            });
        }

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.PRIORITY_ORDER));
    }

    @Test
    @DisplayName("nodes find the next packet after noise and after a cut packet")
    void resynchronises(PacketNet net, Analyzer analyzer, Steps steps) {
        NodeProbe probe = new NodeProbe(net);
        int[] longest = net.codec().encode(net.codec().filled(net.nodes().get(0), PacketCode.EXT, Packet.MOST_DATA));
        List<int[]> noises = List.of(
                new int[] {0x00, 0xFF, 0x55, 0xAA},
                Arrays.copyOf(longest, 1),
                new int[] {longest[0], longest[1], 0},
                Arrays.copyOf(longest, 9));
        for (int[] noise : noises) {
            steps.step("send " + noise.length + " stray bytes, then poll", () -> {
                analyzer.provoke("stray bytes", Set.of(PacketRules.PACKET_FORMAT), () -> net.sendBytes(noise));
                net.nodes().forEach(probe::drain);
            });
        }

        assertThat(analyzer.trace()).proves(PacketRules.all().only(PacketRules.NODE_ANSWERS));
    }
}
