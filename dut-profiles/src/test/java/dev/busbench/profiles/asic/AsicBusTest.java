package dev.busbench.profiles.asic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchSetup;
import dev.busbench.decode.internal.manchester.ManchesterFrame;
import dev.busbench.input.Settings;
import dev.busbench.noise.Noise;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.asic.internal.AsicProfile;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AsicBusTest {
    private static final Profile PROFILE = new AsicProfile();

    private static Emulation master(Fault fault, long seed, Map<String, String> parameters) {
        return new Emulation(PROFILE, Side.MASTER, fault, seed, parameters);
    }

    private static Map<String, String> variant(Random random) {
        return Map.of(
                "peripherals",
                String.valueOf(random.nextInt(1, 6)),
                "line",
                random.nextInt(3) == 0 ? "fsk" : "baseband",
                "bus-idle",
                random.nextBoolean() ? "low" : "high",
                "fail-level",
                random.nextBoolean() ? "low" : "high",
                "bit-order",
                random.nextBoolean() ? "msb" : "lsb",
                "one-rises",
                String.valueOf(random.nextBoolean()),
                "sync-halves",
                String.valueOf(random.nextInt(3, 9)),
                "idle-cells",
                String.valueOf(random.nextInt(2, 9)));
    }

    private static AsicMaster controller(Emulation emulation) {
        return (AsicMaster) emulation.bench().device().orElseThrow();
    }

    private static void neverObjects(Judge judge, Trace trace, long seed) {
        for (Trace cut : Emulation.cuts(trace, seed, 40)) {
            assertThat(Emulation.objections(judge.judge(cut))).as("%s", cut).isEmpty();
        }
    }

    @Property(tries = 12, seed = "1")
    void healthyTrafficNeverFailsWhereverItIsCut(@ForAll long seed) {
        Random random = new Random(seed);
        Emulation emulation = master(null, seed, variant(random));
        for (Request message : List.of(
                Request.mixed(1, new Io(random.nextInt(1024), random.nextInt(256))),
                Request.SWITCH_OFF,
                Request.digital(1, random.nextInt(1024)))) {
            emulation.run(Nanos.millis(random.nextInt(30)));
            controller(emulation).send(message);
        }
        Trace trace = emulation.run(Nanos.millis(60));

        assertThat(emulation.judge().judge(trace).transactions()).isGreaterThan(5);
        neverObjects(emulation.judge(), trace, seed);
    }

    @Property(tries = 12, seed = "2")
    void aFailureAndRestartNeverFailTheMasterWhereverTheyAreCut(@ForAll long seed) {
        Emulation emulation = master(null, seed, variant(new Random(seed)));
        AsicPeripherals peripherals = emulation.harness(AsicPeripherals.class);
        peripherals.awaitCheck();
        peripherals.spoil(1, AsicPeripherals.Mishap.SILENCE, 6);
        emulation.run(Nanos.millis(120));
        assertThat(peripherals.isFailing()).isTrue();
        peripherals.restart();
        Trace trace = emulation.run(Nanos.millis(40));
        Judge judge = emulation.judge().dut(Side.MASTER);

        assertThat(judge.judge(trace).rules()).allMatch(result -> result.verdict() == Verdict.PASS);
        neverObjects(judge, trace, seed);
    }

    @Property(tries = 30, seed = "3")
    void underNoiseAHealthyMasterStillObeysItsRules(@ForAll long seed) {
        Settings settings = PROFILE.defaults().with("peripherals", "3");
        try (Bench bench =
                BenchSource.find().emulated().open(new BenchSetup(PROFILE, settings, Side.MASTER, null, seed))) {

            Noise noise = new Noise(bench);
            AsicPeripherals peripherals = new AsicPeripherals(noise.wiring(), settings);
            bench.powerUp();
            noise.drop("BUS", 0.4).flipBits("BUS", 0.4).delay("BUS", 0.2, Nanos.millis(3));
            for (int i = 0; i < 60; i++) {
                if (!peripherals.awaitCheck()) {
                    peripherals.restart();
                }
            }
            Judgement judgement = Judge.of(PROFILE).settings(settings).judge(bench.trace());

            assertThat(judgement.of(AsicRules.FIVE_RETRIES).verdict()).isEqualTo(Verdict.PASS);
            assertThat(judgement.with(Verdict.FAIL))
                    .filteredOn(result -> result.rule().side() == Side.MASTER)
                    .extracting(RuleResult::describe)
                    .isEmpty();
        }
    }

    @Property(tries = 50, seed = "4")
    void everySingleBitErrorIsCaught(
            @ForAll @IntRange(max = 31) int address,
            @ForAll @IntRange(max = 1023) int digital,
            @ForAll @IntRange(max = 255) int analogue) {
        AsicCodec codec = new AsicCodec(PROFILE.defaults());
        Io io = new Io(digital, analogue);
        for (Message message : List.of(
                Request.check(address),
                Request.SWITCH_OFF,
                Request.digital(address, digital),
                Request.mixed(address, io),
                new AsicAnswer(address, io))) {
            List<Boolean> bits = codec.bits(message);
            assertThat(read(codec, bits).message()).isEqualTo(message);
            for (int i = 0; i < bits.size(); i++) {
                List<Boolean> flipped = new ArrayList<>(bits);
                flipped.set(i, !bits.get(i));
                assertThat(read(codec, flipped).hasBadCrc())
                        .as("bit %d of %s", i, message)
                        .isTrue();
            }
        }
    }

    private static AsicFrame read(AsicCodec codec, List<Boolean> bits) {
        return codec.read(new ManchesterFrame(
                0,
                0,
                bits.stream()
                        .map(bit -> new ManchesterFrame.Cell(0, 0, bit, true))
                        .toList(),
                Set.of(),
                0,
                0));
    }

    @Test
    void eachMistakeOfTheMasterIsBlamedOnlyOnTheRulesThatItBreaks() {
        for (Fault fault : List.of(
                AsicFaults.TOO_FEW,
                AsicFaults.TOO_MANY,
                AsicFaults.NO_FAIL,
                AsicFaults.LATE_FAIL,
                AsicFaults.RUNS_ON,
                AsicFaults.SKIPS)) {
            Emulation emulation = master(fault, 1, Map.of("peripherals", "4"));
            emulation.run(Nanos.millis(50));
            emulation.harness(AsicPeripherals.class).spoil(3, AsicPeripherals.Mishap.SILENCE, 7);

            assertThat(emulation
                            .judge()
                            .dut(Side.MASTER)
                            .judge(emulation.run(Nanos.millis(200)))
                            .with(Verdict.FAIL))
                    .as(fault.name())
                    .extracting(RuleResult::rule)
                    .isEqualTo(fault.trips());
        }
    }

    @Test
    void aFullBusOf31IsSweptInTonesThroughASlowAnalyzer() {
        Emulation emulation = master(null, 1, Map.of("peripherals", "31", "line", "fsk"));
        Judgement judgement =
                emulation.judge().judge(Emulation.sampled(emulation.run(Nanos.millis(330)), Nanos.micros(1)));

        assertThat(emulation.harness(AsicPeripherals.class).checks()).containsSequence(30, 31, 1);
        assertThat(judgement.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aLongerSyncIsSentAndDemanded() {
        Emulation emulation = master(null, 1, Map.of("sync-halves", "6"));
        Trace trace = emulation.run(Nanos.millis(50));
        long[] edges = trace.signal("BUS").edges(Edge.EITHER);

        assertThat(edges[1] - edges[0]).isEqualTo(Nanos.seconds(3) / 9600);
        assertThat(emulation.judge().judge(trace).verdict()).isEqualTo(Verdict.PASS);
        assertThat(Judge.of(PROFILE).judge(trace).of(AsicRules.FRAME_CODING).verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aLineThatSticksHighFailsThoughItsFrameNeverEnds() {
        Emulation emulation = new Emulation(PROFILE, Side.SLAVES, null, 1, Map.of());
        emulation.harness(AsicBus.class).send(Request.check(1));
        emulation.bench().pin("BUS").set(true);

        assertThat(emulation.judge().judge(emulation.run(Nanos.millis(20))).with(Verdict.FAIL))
                .extracting(RuleResult::rule)
                .containsExactly(AsicRules.FRAME_CODING);
    }
}
