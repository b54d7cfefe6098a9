package dev.busbench.profiles.ring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchSetup;
import dev.busbench.input.Names;
import dev.busbench.noise.Noise;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.ring.RingRegister.Bank;
import dev.busbench.profiles.ring.internal.RingProfile;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RingTest {
    private static final Profile PROFILE = new RingProfile();

    @Test
    void thePublishedBytesAreEncoded() {
        assertThat(List.of(
                        RingCodec.get(Bank.IR.at(0)),
                        RingCodec.get(Bank.AI.at(2)),
                        RingCodec.high(0xF0),
                        RingCodec.low(0x0F),
                        RingCodec.load(Bank.OR.at(3)),
                        RingCodec.load(Bank.IR.at(1))))
                .containsExactly(0x80, 0xA2, 0x0F, 0x1F, 0xD3, 0xC1);
        assertThat(RingCodec.describe(0xA2)).isEqualTo("0xA2 (GM AI01 low)");
        assertThat(Stream.of(Bank.IR.at(3), Bank.OR.at(3), Bank.AO.at(7), Bank.AI.at(7))
                        .map(RingRegister::address))
                .containsExactly(0x63, 0x67, 0x23C, 0x244);
    }

    @Test
    void theValidBytesAreTheNibblesTheSubCommandsAndTwoForEachRegister() {
        assertThat(IntStream.range(0, 256)
                        .filter(command -> RingCodec.flaw(command).isEmpty()))
                .hasSize(32 + 11 + 2 * 24);
    }

    @Property(tries = 12, seed = "4")
    void healthyTrafficNeverFailsWhereverItIsCut(@ForAll long seed, @ForAll RingScan scan) {
        Random random = new Random(seed);
        Emulation emulation = new Emulation(
                PROFILE,
                Side.MASTER,
                null,
                seed,
                Map.of(
                        "scan",
                        Names.of(scan),
                        "cycle",
                        "1us",
                        "mode",
                        String.valueOf(random.nextInt(4)),
                        "bit-order",
                        random.nextBoolean() ? "msb" : "lsb",
                        "byte-gap",
                        random.nextBoolean() ? "30us" : "7.5us",
                        "bytes-per-select",
                        String.valueOf(random.nextInt(1, 5))));
        for (RingRegister input : RingScan.FULL.inputs()) {
            emulation.run(random.nextLong(Nanos.millis(2)));
            emulation.harness(RingSlave.class).set(input, random.nextInt(256));
        }
        Trace trace = emulation.run(Nanos.millis(3));

        assertThat(emulation.judge().judge(trace).verdict()).isEqualTo(Verdict.PASS);
        for (Trace cut : Emulation.cuts(trace, seed, 30)) {
            assertThat(Emulation.objections(emulation.judge().judge(cut)))
                    .as("%s", cut)
                    .isEmpty();
        }
    }

    @Test
    void eachFaultOfTheMasterTripsItsOwnRuleAlone() {
        for (Fault fault : RingFaults.ALL) {
            if (fault.side() == Side.MASTER) {
                Emulation emulation = new Emulation(PROFILE, Side.MASTER, fault, 1, Map.of());
                assertThat(emulation
                                .judge()
                                .judge(emulation.run(Nanos.millis(30)))
                                .with(Verdict.FAIL))
                        .as(fault.name())
                        .extracting(RuleResult::rule)
                        .isEqualTo(fault.trips());
            }
        }
    }

    @Test
    void aCoarseCaptureIsInconclusive() {
        Emulation emulation = new Emulation(PROFILE, Side.MASTER, null, 1, Map.of());
        Trace trace = emulation.run(Nanos.millis(30));

        for (long period : new long[] {700, 1900, 3000, 9000}) {
            assertThat(emulation.judge().judge(Emulation.sampled(trace, period)).verdict())
                    .as("%d ns", period)
                    .isEqualTo(Verdict.INCONCLUSIVE);
        }
    }

    @Test
    void noiseDisturbsTheSpiPort() {
        Bench bench =
                BenchSource.find().emulated().open(new BenchSetup(PROFILE, PROFILE.defaults(), Side.SLAVES, null, 1));
        Noise noise = new Noise(bench);
        RingBus bus = new RingBus(noise.wiring(), PROFILE.defaults());
        bench.powerUp();
        RingRegister output = Bank.OR.at(0);
        bus.write(output, 0x12);

        noise.drop("MOSI", 1);
        bus.write(output, 0x34);
        assertThat(bus.read(output)).isEqualTo(0xFF);
        noise.clear();
        long clean = timeOfRead(bus, bench);
        assertThat(bus.read(output)).isEqualTo(0x12);
        noise.skew("MOSI", -20);
        assertThat(timeOfRead(bus, bench)).isGreaterThan(clean);
        noise.clear();
        noise.flipBits("MOSI", 1);
        // A byte with no reply comes back during the next one, as the slave got it.
        assertThat(Integer.bitCount(bus.send(0x00, 0x00)[1])).isNotZero();
    }

    private static long timeOfRead(RingBus bus, Bench bench) {
        long start = bench.clock().now();
        bus.read(Bank.OR.at(0));
        return bench.clock().now() - start;
    }
}
