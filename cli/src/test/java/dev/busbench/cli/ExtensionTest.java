package dev.busbench.cli;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static dev.busbench.assertion.BenchAssertions.percent;
import static dev.busbench.assertion.BenchAssertions.within;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.NotWiredException;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Outcome;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How each way that a test can end is recorded. The nested class is run by the runner, not by Maven. */
class ExtensionTest {
    private static final AtomicInteger CLOSED = new AtomicInteger();
    private static RunRecord record;

    @BenchTest(profile = "pic-motor-bus", set = "slaves=0x11")
    static class Endings {
        @Test
        @DisplayName("pass")
        void pass(MotorBus bus, Analyzer analyzer, Measurements measurements) {
            Trace trace = analyzer.record(() -> bus.command(0x11, Speed.FAST, Direction.FORWARD, RunTime.SHORT));
            measurements.report("unknown", Quantity.count(Double.NaN));
            assertThat(trace).transactions(new MotorBusProfile()).are("0x11 fast forward short");
        }

        @Test
        @DisplayName("rule")
        void rule(MotorBus bus, Bench bench) {
            bus.call(0x11);
            bench.pin("DIN").set(false);
            bench.clock().sleep(Nanos.millis(1));
        }

        @Test
        @DisplayName("assertion")
        void assertion(MotorBus bus, Analyzer analyzer) {
            Trace trace = analyzer.record(() -> bus.command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT));
            assertThat(trace).line("PWM").hasDutyCycle(percent(80), within(percent(2)));
        }

        @Test
        @DisplayName("measurement")
        void measurement(Measurements measurements) {
            measurements.check("supply", new Quantity(4.5, new Unit("V")), new Limits(4.75, 5.25, new Unit("V")));
            measurements.report("after", Quantity.count(1));
        }

        @Test
        @DisplayName("empty")
        void empty(Analyzer analyzer) {
            assertThat(analyzer.trace()).obeys(MotorBusRules.all());
        }

        @Test
        @DisplayName("broken")
        void broken(MotorBus bus, Bench bench) {
            rule(bus, bench);
            throw new BenchException("the cable fell out");
        }

        @Test
        @DisplayName("unwired")
        void unwired() {
            throw new NotWiredException("no sensor");
        }
    }

    @BeforeAll
    static void run() {
        BenchProvider counting = new BenchProvider() {
            @Override
            public String name() {
                return "counting";
            }

            @Override
            public Bench open(BenchSetup setup) {
                return countingCloses(BenchSource.find().emulated().open(setup));
            }
        };
        record = Runner.of(counting, Endings.class)
                .run(RunOptions.of(List.of(new MotorBusProfile()), Suite.REGRESSION, Side.BOTH, null, Map.of(), 1));
    }

    private static Bench countingCloses(Bench bench) {
        return (Bench) Proxy.newProxyInstance(
                Bench.class.getClassLoader(), new Class<?>[] {Bench.class}, (proxy, method, args) -> {
                    CLOSED.addAndGet(method.getName().equals("close") ? 1 : 0);
                    try {
                        return method.invoke(bench, args);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    private static TestRecord test(String name) {
        return record.tests().stream()
                .filter(test -> test.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pass|PASS|^$",
                "rule|FAIL|rule 10 ack-only failed at .* ms, after transaction 1: DIN",
                "assertion|FAIL|PWM duty was 20 % at .* ms; it must be 78 % to 82 %",
                "measurement|FAIL|measurement supply was 4.5 V; it must be 4.75 V to 5.25 V",
                "empty|INCONCLUSIVE|no whole transaction",
                "broken|ERROR|^the cable fell out$",
                "unwired|SKIPPED|^no sensor$"
            })
    void eachEndingHasItsOutcome(String name, Outcome outcome, String message) {
        assertThat(test(name).verdict()).isEqualTo(outcome);
        assertThat(test(name).message()).containsPattern(message);
    }

    @Test
    void theBenchIsClosedHoweverATestEnds() {
        assertThat(CLOSED).hasValue(7);
    }

    @Test
    void aBrokenBenchBlamesNoBoard() {
        assertThat(record.verdict()).isEqualTo(Outcome.ERROR);
        assertThat(test("broken").rules()).isEmpty();
    }

    @Test
    void aFailedMeasurementDoesNotStopTheNextAndNanIsStillWritten() {
        assertThat(test("measurement").measurements())
                .extracting(MeasurementRecord::name)
                .containsExactly("supply", "after");
        assertThat(RecordJson.write(record)).contains("\"value\" : null").doesNotContain("NaN");
    }
}
