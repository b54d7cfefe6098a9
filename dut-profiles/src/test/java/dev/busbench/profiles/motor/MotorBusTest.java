package dev.busbench.profiles.motor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Side;
import dev.busbench.rule.Violation;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MotorBusTest {
    private static final Profile PROFILE = new MotorBusProfile();

    private static Emulation master(Fault fault, Map<String, String> parameters) {
        return new Emulation(PROFILE, Side.MASTER, fault, 1, parameters);
    }

    @Property(tries = 40, seed = "2")
    void healthyTrafficNeverFailsWhereverItIsCut(@ForAll long seed) {
        Random random = new Random(seed);
        Emulation emulation = new Emulation(
                PROFILE,
                Side.MASTER,
                null,
                seed,
                Map.of(
                        "jitter", "10%",
                        "slaves", "%d,%d,254".formatted(random.nextInt(1, 100), random.nextInt(100, 254)),
                        "crc8", String.valueOf(random.nextBoolean()),
                        "clock-idle", random.nextBoolean() ? "low" : "high",
                        "enable-level", random.nextBoolean() ? "low" : "high",
                        "bit-order", random.nextBoolean() ? "msb" : "lsb",
                        "sample-edge", random.nextBoolean() ? "leading" : "trailing",
                        "ack", random.nextBoolean() ? "address" : "0x5A"));
        Trace trace = emulation.run(Nanos.millis(150));

        assertThat(emulation.judge().judge(trace).transactions()).isGreaterThan(5);
        for (Trace cut : Emulation.cuts(trace, seed, 60)) {
            assertThat(Emulation.objections(emulation.judge().judge(cut)))
                    .as("%s", cut)
                    .isEmpty();
        }
    }

    @Property(tries = 20, seed = "3")
    void aRightAlarmNeverFailsTheMasterWhereverItIsCut(@ForAll long seed) {
        Emulation emulation = new Emulation(PROFILE, Side.MASTER, null, seed, Map.of());
        emulation.harness(MotorSlaves.class).awaitCalls(1);
        emulation.harness(MotorSlaves.class).stopAnswering();
        Trace trace = emulation.run(Nanos.millis(12));
        Judge judge = emulation.judge().dut(Side.MASTER);

        assertThat(judge.judge(trace).of(MotorBusRules.ALARM_ON_MISSING_ACK).verdict())
                .isEqualTo(Verdict.PASS);
        for (Trace cut : Emulation.cuts(trace, seed, 100)) {
            assertThat(Emulation.objections(judge.judge(cut))).as("%s", cut).isEmpty();
        }
    }

    @Test
    void aFullBusOf254SlavesIsScanned() {
        Emulation emulation = new Emulation(PROFILE, Side.SLAVES, null, 1, Map.of("slaves", "1-254"));

        assertThat(emulation.harness(MotorBus.class).scan()).hasSize(254);
        assertThat(emulation
                        .judge()
                        .dut(Side.SLAVES)
                        .live()
                        .judge(emulation.run(0))
                        .of(MotorBusRules.UNIQUE_ADDRESSES)
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void liveRulesDoNotPassOnACapture() {
        Emulation emulation = new Emulation(PROFILE, Side.SLAVES, null, 1, Map.of());
        emulation.harness(MotorBus.class).command(0x11, Speed.FAST, Direction.FORWARD, RunTime.SHORT);

        assertThat(emulation.judge().judge(emulation.run(0)).rules())
                .filteredOn(result -> result.rule().needsLiveBench())
                .hasSize(6)
                .allMatch(result -> result.verdict() == Verdict.NOT_OBSERVED);
    }

    @Test
    void aCoarseCaptureIsInconclusiveAboutTheClock() {
        Emulation emulation = master(null, Map.of());
        Trace trace = emulation.run(Nanos.millis(60));

        assertThat(emulation
                        .judge()
                        .judge(Emulation.sampled(trace, Nanos.micros(5)))
                        .verdict())
                .isEqualTo(Verdict.PASS);
        Judgement coarse = emulation.judge().judge(Emulation.sampled(trace, Nanos.micros(40)));
        assertThat(coarse.of(MotorBusRules.CLOCK_PERIOD).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(coarse.with(Verdict.FAIL)).isEmpty();
    }

    @Test
    void lostEdgesAreInconclusiveButDoNotHideAFailureElsewhere() {
        Emulation healthy = master(null, Map.of());
        Emulation fast = master(MotorFaults.FAST_CLOCK, Map.of());

        Judgement judgement = healthy.judge().judge(withGapInClock(healthy.run(Nanos.millis(80))));

        assertThat(judgement.gaps()).isEqualTo(1);
        assertThat(judgement.of(MotorBusRules.FRAMING_ORDER).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judgement.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(fast.judge()
                        .judge(withGapInClock(fast.run(Nanos.millis(80))))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    private static Trace withGapInClock(Trace trace) {
        TraceRecorder lossy = new TraceRecorder(trace.channels());
        trace.stream((time, channel, level) -> lossy.change(
                time,
                channel,
                channel == 0 && time > Nanos.millis(30) && time < Nanos.millis(31) ? Level.UNKNOWN : level));
        return lossy.trace();
    }

    @Test
    void aLateAlarmFailsAtItsDeadline() {
        Emulation emulation = master(MotorFaults.LATE_ALARM, Map.of());
        emulation.harness(MotorSlaves.class).stopAnswering();
        Trace trace = emulation.run(Nanos.millis(20));
        long ackEnd = trace.signal("CLK").edges(Edge.FALLING)[15];

        assertThat(emulation
                        .judge()
                        .judge(trace)
                        .of(MotorBusRules.ALARM_ON_MISSING_ACK)
                        .violations())
                .extracting(Violation::at, Violation::where)
                .containsExactly(tuple(ackEnd + Nanos.millis(1), "in transaction 1 (address 0x11)"));
    }

    @Test
    void aFramingStateThatOutlastsTheSettleTimeCounts() {
        Emulation emulation = master(null, Map.of("framing-skew", "2us"));
        Trace trace = emulation.run(Nanos.millis(40));

        Judgement strict = Judge.of(PROFILE)
                .settings(PROFILE.defaults().with("framing-settle", "1us"))
                .judge(trace);

        assertThat(strict.of(MotorBusRules.FRAMING_ORDER).verdict()).isEqualTo(Verdict.FAIL);
    }
}
