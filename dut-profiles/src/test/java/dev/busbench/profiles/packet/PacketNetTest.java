package dev.busbench.profiles.packet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchSetup;
import dev.busbench.input.InputException;
import dev.busbench.input.Settings;
import dev.busbench.noise.Noise;
import dev.busbench.profile.Profile;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.packet.internal.PacketProfile;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PacketNetTest {
    private static final Profile PROFILE = new PacketProfile();
    private static final PacketCodec CODEC = new PacketCodec(PROFILE.defaults());

    private static PacketMaster busyHost(Emulation emulation, Random random) {
        PacketMaster host = (PacketMaster) emulation.bench().device().orElseThrow();
        for (PacketNode node : emulation.harness(PacketNodes.class).all()) {
            for (int i = 0; i < 3; i++) {
                node.queue(CODEC.filled(node.unit(), PacketCode.VER, random.nextInt(40)), random.nextInt(3));
                host.queue(CODEC.filled(node.unit(), PacketCode.EXT, random.nextInt(40)), random.nextInt(3));
            }
        }
        return host;
    }

    @Test
    void aPollHasTheseBytes() {
        assertThat(CODEC.encode(CODEC.packet(1, PacketCode.POLL)))
                .containsExactly(0x16, 0x16, 0x02, 0x01, 0x05, 0xC1, 0x68);
    }

    @Test
    void twoCodesCannotShareAValue() {
        assertThatThrownBy(() -> new PacketCodec(PROFILE.defaults().with("code-ack", "5")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("code-poll and code-ack");
    }

    @Property(tries = 12, seed = "1")
    void healthyTrafficNeverFailsWhereverItIsCut(@ForAll long seed) {
        Random random = new Random(seed);
        Emulation emulation = new Emulation(PROFILE, Side.MASTER, null, seed, Map.of());
        busyHost(emulation, random);
        emulation.harness(PacketNodes.class).all().forEach(node -> node.refuseNext(random.nextInt(4)));
        Trace trace = Emulation.sampled(emulation.run(Nanos.millis(150)), 1 + random.nextInt(1000));

        assertThat(emulation.judge().judge(trace).transactions()).isGreaterThan(10);
        for (Trace cut : Emulation.cuts(trace, seed, 60)) {
            assertThat(Emulation.objections(emulation.judge().judge(cut)))
                    .as("%s", cut)
                    .isEmpty();
        }
    }

    @Property(tries = 5, seed = "2")
    void droppingANodeNeverFailsTheHostWhereverItIsCut(@ForAll long seed) {
        Emulation emulation = new Emulation(PROFILE, Side.MASTER, null, seed, Map.of());
        busyHost(emulation, new Random(seed));
        emulation.harness(PacketNodes.class).all().get(1).silence(true);
        Trace trace = emulation.run(Nanos.millis(600));
        Judge judge = emulation.judge().dut(Side.MASTER);

        assertThat(judge.judge(trace).of(PacketRules.RETRY_LIMIT).verdict()).isEqualTo(Verdict.PASS);
        for (Trace cut : Emulation.cuts(trace, seed, 60)) {
            assertThat(Emulation.objections(judge.judge(cut))).as("%s", cut).isEmpty();
        }
    }

    @Property(tries = 30, seed = "3")
    void aHealthyHostObeysItsRetryRulesUnderNoise(@ForAll long seed) {
        Settings settings = PROFILE.defaults();
        try (Bench bench =
                BenchSource.find().emulated().open(new BenchSetup(PROFILE, settings, Side.MASTER, null, seed))) {

            Noise noise = new Noise(bench).flipBits("BUS", 0.2).drop("BUS", 0.2);
            PacketNodes nodes = new PacketNodes(noise.wiring(), settings, null);
            bench.powerUp();
            for (PacketNode node : nodes.all()) {
                node.queue(CODEC.packet(node.unit(), PacketCode.KEY, 'A'), 0);
                ((PacketMaster) bench.device().orElseThrow()).queue(CODEC.packet(node.unit(), PacketCode.CLR), 0);
            }
            bench.clock().sleep(Nanos.millis(800));

            Judgement judgement = Judge.of(PROFILE).live().judge(bench.trace());
            assertThat(List.of(PacketRules.RETRANSMIT, PacketRules.RETRY_LIMIT))
                    .map(judgement::of)
                    .allSatisfy(result ->
                            assertThat(result.verdict()).as(result.describe()).isEqualTo(Verdict.PASS));
        }
    }

    @Test
    void everySingleBitErrorIsCaughtByTheNodeAndByTheMonitor() {
        int[] sound = CODEC.encode(CODEC.filled(1, PacketCode.EXT, 4));
        for (int bit = 0; bit < sound.length * Byte.SIZE; bit++) {
            Emulation emulation = new Emulation(PROFILE, Side.SLAVES, null, 1, Map.of());
            int[] bytes = sound.clone();
            bytes[bit / Byte.SIZE] ^= 1 << bit % Byte.SIZE;
            emulation.harness(PacketNet.class).sendBytes(bytes);

            assertThat(((PacketNodes) emulation.bench().device().orElseThrow()).all())
                    .allMatch(node -> node.received().isEmpty());
            assertThat(emulation.judge().judge(emulation.run(Nanos.millis(10))).with(Verdict.FAIL))
                    .as("bit %d", bit)
                    .map(RuleResult::rule)
                    .containsExactly(
                            bit / Byte.SIZE <= PacketCodec.LENGTH ? PacketRules.PACKET_FORMAT : PacketRules.CRC);
        }
    }

    @Test
    void everyLengthGoesBothWays() {
        PacketNet net = new Emulation(PROFILE, Side.SLAVES, null, 1, Map.of()).harness(PacketNet.class);
        for (int size = 0; size <= Packet.MOST_DATA; size++) {
            Packet echo = CODEC.filled(2, PacketCode.ECHO, size);

            assertThat(net.send(echo)).isTrue();
            assertThat(net.poll(2)).contains(echo);
        }
    }
}
