package dev.busbench.profiles.greenhouse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.noise.Noise;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.greenhouse.internal.GreenhouseProfile;
import dev.busbench.profiles.internal.ReplyDelay;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GreenhouseTest {
    private static Emulation master(long seed, Map<String, String> parameters) {
        return new Emulation(new GreenhouseProfile(), Side.MASTER, null, seed, parameters);
    }

    private static void neverFails(Judge judge, Trace trace, long seed) {
        for (Trace cut : Emulation.cuts(trace, seed, 60)) {
            assertThat(Emulation.objections(judge.judge(cut))).as("%s", cut).isEmpty();
        }
    }

    @Property(tries = 15, seed = "1")
    void healthyTrafficNeverFailsWhereverItIsCut(@ForAll long seed) {
        Random random = new Random(seed);
        Emulation emulation = master(seed, Map.of("slaves", random.nextBoolean() ? "1-4" : "1,3", "interval", "20ms"));
        GreenhouseSlaves slaves = emulation.harness(GreenhouseSlaves.class);
        // Values that read as codes and addresses are the ones that can mislead.
        int[] values = {0xC9, 0xCB, 0x59, 0x81, 0x41, 0x05, 0x00, 0xFF, random.nextInt(256)};
        slaves.awaitReadings(1);
        for (Sensor sensor : Sensor.of(List.of(1, 3))) {
            slaves.set(sensor, 4 * values[random.nextInt(values.length)]);
            assertThat(slaves.pc().read(sensor)).isPresent();
        }
        Trace trace = emulation.run(Nanos.millis(900));

        assertThat(emulation.judge().judge(trace).of(GreenhouseRules.PC_RELAY).checked())
                .isEqualTo(4);
        neverFails(emulation.judge(), trace, seed);
    }

    @Property(tries = 10, seed = "2")
    void rightRetriesNeverFailTheMasterWhereverTheyAreCut(@ForAll long seed) {
        Emulation emulation = master(seed, Map.of());
        GreenhouseSlaves slaves = emulation.harness(GreenhouseSlaves.class);
        for (int silences = 1; silences <= 4; silences++) {
            slaves.ignoreReadings(silences);
            slaves.awaitReadings(2);
        }
        Trace trace = emulation.run(0);
        Judge judge = emulation.judge().dut(Side.MASTER);

        assertThat(judge.judge(trace).of(GreenhouseRules.ONE_RETRY).verdict()).isEqualTo(Verdict.PASS);
        neverFails(judge, trace, seed);
    }

    @Property(tries = 15, seed = "3")
    void aHealthyMasterKeepsItsRetryRuleUnderNoise(@ForAll long seed) {
        // The fitted slaves stay off the bus, and others on noisy wiring take their place.
        Emulation emulation = master(seed, Map.of());
        IntStream.rangeClosed(1, 4).forEach(emulation.harness(GreenhouseSlaves.class)::unplug);
        Noise noise = new Noise(emulation.bench());
        new GreenhouseSlaves(noise.wiring(), new GreenhouseProfile().defaults(), ReplyDelay.OF_DEVICE, null)
                .awaitReadings(1);
        noise.drop("BUS", 0.3).flipBits("BUS", 0.2);

        RuleResult result =
                emulation.judge().judge(emulation.run(Nanos.seconds(2))).of(GreenhouseRules.ONE_RETRY);
        assertThat(result.verdict()).as(result.describe()).isEqualTo(Verdict.PASS);
    }

    @Test
    void eightBitDataFailsTheMarkingAndNothingElse() {
        Emulation emulation =
                new Emulation(new GreenhouseProfile(), Side.MASTER, GreenhouseFaults.EIGHT_BIT_DATA, 1, Map.of());

        assertThat(Emulation.objections(emulation.judge().judge(emulation.run(Nanos.millis(300)))))
                .singleElement()
                .asString()
                .contains("address-marking", "0xC9", "8-bit");
    }

    @Test
    void aSlaveIsPolledAgainOnceARollCallFindsIt() {
        Emulation emulation = master(1, Map.of());
        GreenhouseSlaves slaves = emulation.harness(GreenhouseSlaves.class);
        slaves.unplug(2);
        slaves.awaitReadings(1);
        slaves.plugIn(2);
        slaves.awaitRollCall();
        slaves.awaitReadings(1);

        assertThat(slaves.pc().read(Sensor.HUMIDITY_2)).isPresent();
        assertThat(Emulation.objections(emulation.judge().dut(Side.MASTER).judge(emulation.run(0))))
                .isEmpty();
    }

    @Test
    void aCoarseCaptureIsInconclusiveAboutTheRate() {
        Emulation emulation = master(1, Map.of());
        Trace trace = emulation.run(Nanos.millis(300));

        assertThat(emulation
                        .judge()
                        .judge(Emulation.sampled(trace, Nanos.micros(8)))
                        .verdict())
                .isEqualTo(Verdict.PASS);
        Judgement coarse = emulation.judge().judge(Emulation.sampled(trace, Nanos.micros(25)));
        assertThat(coarse.of(GreenhouseRules.CHARACTER_FORMAT).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(coarse.with(Verdict.FAIL)).isEmpty();
    }

    @Test
    void theLogLeavesTheValueOfAFailedReadingEmpty() {
        ReadingLog log = new ReadingLog(master(1, Map.of()).bench().clock());
        log.add(Sensor.TEMPERATURE_1, OptionalInt.of(90));
        log.add(Sensor.HUMIDITY_4, OptionalInt.empty());

        assertThat(log.csv().lines())
                .containsExactly(
                        "time_ms,slave,sensor,code,value,log_version",
                        "0,1,temperature 1,0xC9,90,1",
                        "0,4,humidity 4,0xE3,,1");
    }
}
