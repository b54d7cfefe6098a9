package dev.busbench.suites.motor;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.rule.Side;
import dev.busbench.timing.Quantity;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the ten rules on the slaves. */
@BenchTest(profile = MotorBusProfile.NAME, dut = Side.SLAVES, suite = Suite.PROTOCOL)
class MotorSlavesProtocolTest {
    /** Every pair is tried up to this many slaves; with more, each slave follows this many others. */
    private static final int MOST_PREDECESSORS = 9;

    @Test
    @DisplayName("each slave ACKs its command and leaves the other lines alone")
    void acknowledges(MotorBus bus, Analyzer analyzer, Steps steps) {
        for (int address : bus.slaves()) {
            steps.step(
                    "command " + Hex.of(address),
                    () -> bus.command(address, Speed.SLOW, Direction.FORWARD, RunTime.SHORT));
        }

        assertThat(analyzer.trace())
                .proves(MotorBusRules.all()
                        .only(
                                MotorBusRules.MASTER_CLOCKS,
                                MotorBusRules.MASTER_FRAMES,
                                MotorBusRules.ACK_WHEN_CALLED,
                                MotorBusRules.ACK_ONLY));
    }

    @Test
    @DisplayName("the bus stays quiet while the master is idle")
    void staysQuiet(MotorBus bus, Analyzer analyzer, Clock clock, Steps steps) {
        steps.step("call the first slave", () -> bus.call(bus.slaves().get(0)));
        steps.step("idle for half a second", () -> clock.sleep(Duration.ofMillis(500)));

        assertThat(analyzer.trace())
                .proves(MotorBusRules.all().only(MotorBusRules.SINGLE_MASTER, MotorBusRules.MASTER_STARTS_STOPS));
    }

    @Test
    @DisplayName("a scan of all addresses finds the roster and nothing else")
    void scanFindsRoster(MotorBus bus, Analyzer analyzer, Measurements measurements, Steps steps) {
        steps.step(
                "call 0x01 to 0xFE",
                () -> measurements.report(
                        "slaves found", Quantity.count(bus.scan().size())));

        assertThat(analyzer.trace())
                .proves(MotorBusRules.all().only(MotorBusRules.UNIQUE_ADDRESSES, MotorBusRules.SILENT_UNLESS_CALLED));
    }

    @Test
    @DisplayName("an address under the wrong framing is ignored")
    void followsFraming(MotorBus bus, Analyzer analyzer, Steps steps) {
        for (Framing under : List.of(Framing.COMMAND, Framing.IDLE)) {
            steps.step(
                    "clock each address under " + under,
                    () -> analyzer.provoke(
                            "address under " + under,
                            Set.of(MotorBusRules.MASTER_STARTS_STOPS),
                            () -> bus.slaves().forEach(address -> bus.misframe(MotorTaps.gentle(address), under))));
        }

        assertThat(analyzer.trace()).proves(MotorBusRules.all().only(MotorBusRules.SLAVE_FOLLOWS_FRAMING));
    }

    @Test
    @DisplayName("each slave answers right after a call to any other")
    void listensAfterOthers(MotorBus bus, Analyzer analyzer, Steps steps) {
        List<Integer> slaves = bus.slaves();
        for (int i = 0; i < slaves.size(); i++) {
            int position = i;
            steps.step("call " + Hex.of(slaves.get(i)) + " after the others", () -> {
                bus.call(slaves.get(position));
                for (int back = 0; back < Math.min(slaves.size(), MOST_PREDECESSORS); back++) {
                    bus.call(slaves.get(Math.floorMod(position - back, slaves.size())));
                    bus.call(slaves.get(position));
                }
            });
        }

        assertThat(analyzer.trace()).proves(MotorBusRules.all().only(MotorBusRules.ALL_SLAVES_LISTEN));
    }

    @Test
    @DisplayName("each slave answers right after an aborted call")
    void listensAfterAbort(MotorBus bus, Analyzer analyzer, Steps steps) {
        for (int address : bus.slaves()) {
            steps.step("abort calls to " + Hex.of(address), () -> {
                bus.call(address);
                for (Framing during : List.of(Framing.ADDRESS, Framing.ACK, Framing.COMMAND)) {
                    bus.abort(MotorTaps.gentle(address), during);
                    bus.call(address);
                }
            });
        }

        assertThat(analyzer.trace()).proves(MotorBusRules.all().only(MotorBusRules.ALL_SLAVES_LISTEN));
    }
}
