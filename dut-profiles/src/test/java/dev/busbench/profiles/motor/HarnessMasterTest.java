package dev.busbench.profiles.motor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Pin;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.rule.Side;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarnessMasterTest {
    private static Emulation slaves(Map<String, String> parameters) {
        return new Emulation(new MotorBusProfile(), Side.SLAVES, null, 1, parameters);
    }

    private static Trace command(Emulation emulation) {
        assertThat(emulation.harness(MotorBus.class).command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT))
                .isTrue();
        return emulation.run(0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "7us, 7000"})
    void io2FollowsIo1ByTheSkew(String skew, long nanos) {
        Trace trace = command(slaves(Map.of("framing-skew", skew)));
        long[] io1 = trace.signal("IO1").edges(Edge.EITHER);
        long[] io2 = trace.signal("IO2").edges(Edge.FALLING);

        assertThat(io2).containsExactly(io1[0] + nanos, io1[1] + nanos);
    }

    /** A listener hears each write on its own, as a slave on GPIO pins may. */
    @Test
    void linesThatAreWrittenOneByOneDoNotEndTheCallEarly() {
        Emulation emulation = slaves(Map.of());
        Pin io1 = emulation.bench().pin("IO1");
        Pin io2 = emulation.bench().pin("IO2");
        List<String> states = new ArrayList<>();
        Pin.Listener read = (time, high) ->
                states.add(Framing.of(io1.isHigh(), io2.isHigh()).toString());
        io1.onChange(read);
        io2.onChange(read);

        command(emulation);

        assertThat(states).containsExactly("01", "00", "01", "00", "10", "11");
    }

    /** The first 1 of the address 0x11 follows the third pulse. */
    @ParameterizedTest
    @CsvSource({"leading, 0, 0", "leading, 30us, 30000", "leading, 1s, 200000", "trailing, 0, 50000"})
    void doutFollowsThePulseByTheDataDelay(String sampleEdge, String delay, long nanos) {
        Trace trace = command(slaves(Map.of("sample-edge", sampleEdge, "data-delay", delay)));

        assertThat(trace.signal("DOUT").edges(Edge.RISING)[0]
                        - trace.signal("CLK").edges(Edge.FALLING)[2])
                .isEqualTo(nanos);
    }
}
