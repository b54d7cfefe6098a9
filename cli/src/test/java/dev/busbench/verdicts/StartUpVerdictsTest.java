package dev.busbench.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.fixtures.internal.emulated.EmulatedBench;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.Runner;
import dev.busbench.trace.Nanos;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bundled profile, with a device whose lines rattle before it starts its work. */
class StartUpVerdictsTest {
    private static final long READY = Nanos.millis(30);

    private static final class RattlingBoards implements BenchProvider {
        @Override
        public String name() {
            return "rattling";
        }

        @Override
        public Bench open(BenchSetup setup) {
            return new EmulatedBench(setup, bench -> {
                Wiring wiring = bench.deviceWiring();
                setup.profile().lines(setup.settings()).stream()
                        .filter(line -> !line.isDrivenCopy() && line.driver().overlaps(setup.dut()))
                        .forEach(line -> rattle(wiring, wiring.pin(line.name())));
                wiring.clock()
                        .after(
                                READY,
                                () -> setup.profile()
                                        .emulate(
                                                setup.dut(),
                                                wiring,
                                                setup.settings().with("boot", "1ms"),
                                                setup.fault()));
                return Optional.empty();
            });
        }

        private static void rattle(Wiring wiring, Pin pin) {
            RandomGenerator random = wiring.random();
            long time = Nanos.millis(1);
            for (int edge = 0; edge < 40; edge++) {
                boolean high = edge % 2 == 1;
                time += random.nextLong(Nanos.micros(20), Nanos.micros(400));
                wiring.clock().at(time, () -> pin.set(high));
            }
            wiring.clock().at(time + Nanos.millis(1), pin::release);
        }
    }

    static Stream<Arguments> sides() {
        return Profiles.all().stream()
                .flatMap(
                        profile -> Stream.of(Side.MASTER, Side.SLAVES).map(side -> Arguments.of(profile.name(), side)));
    }

    /** The faults of a master that the timing suite catches when nothing is left out. */
    static Stream<Arguments> faults() {
        return Profiles.all().stream()
                .flatMap(profile -> profile.faults().stream()
                        .filter(fault -> fault.side() == Side.MASTER)
                        .filter(fault -> Runner.ofBundledSuites(new EmulatedBench.Provider())
                                        .run(RunOptions.of(
                                                List.of(profile), Suite.TIMING, Side.MASTER, fault.name(), Map.of(), 1))
                                        .verdict()
                                == Outcome.FAIL)
                        .map(fault -> Arguments.of(profile.name(), fault.name())));
    }

    private static RunRecord run(String profile, Side dut, String fault, String boot) {
        return Runner.ofBundledSuites(new RattlingBoards())
                .run(RunOptions.of(
                        List.of(Profiles.named(profile)), Suite.TIMING, dut, fault, Map.of("boot", boot), 1));
    }

    @ParameterizedTest
    @MethodSource("sides")
    void aGoodBoardPassesAndItsNoiseIsListed(String profile, Side dut) {
        RunRecord record = run(profile, dut, null, "60ms");

        assertThat(record.verdict())
                .as("%s", record.tests().stream().map(TestRecord::message).toList())
                .isEqualTo(Outcome.PASS);
        assertThat(record.notJudged()).extracting(Fact::kind).containsAnyOf(Fact.Kind.START_UP, Fact.Kind.CUT);
    }

    @ParameterizedTest
    @CsvSource({"modbus-rtu, slaves", "pic-motor-bus, master", "rs485-greenhouse, master"})
    void theSameNoiseAfterTheStartUpIsJudged(String profile, String dut) {
        assertThat(run(profile, Side.valueOf(dut.toUpperCase(Locale.ROOT)), null, "2ms")
                        .verdict())
                .isNotEqualTo(Outcome.PASS);
    }

    @Test
    void aMasterMayTakeLongerToBootThanItIsWatchedFor() {
        RunOptions slow = RunOptions.of(
                List.of(Profiles.named("modbus-rtu")), Suite.TIMING, Side.MASTER, null, Map.of("boot", "6s"), 1);

        assertThat(Runner.ofBundledSuites(new EmulatedBench.Provider())
                        .run(slow)
                        .verdict())
                .isEqualTo(Outcome.PASS);
    }

    /** Most tests are over before the time to boot is. */
    @ParameterizedTest
    @MethodSource("faults")
    void aMasterThatWorksInItsStartUpIsJudgedFromItsFirstRequest(String profile, String fault) {
        RunRecord record = run(profile, Side.MASTER, fault, "5s");

        assertThat(record.verdict())
                .as(
                        "%s: %s",
                        fault, record.tests().stream().map(TestRecord::message).toList())
                .isEqualTo(Outcome.FAIL);
    }
}
