package dev.busbench.suites.motor;

import dev.busbench.bench.Bench;
import dev.busbench.junit.Analyzer;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorCommand;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.suites.common.BenchNeeds;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Signal;
import dev.busbench.trace.Trace;
import java.util.Arrays;
import java.util.List;

/** Reads the H-bridge inputs of the slaves whose outputs the bench taps. */
record MotorTaps(Bench bench, Analyzer analyzer) {

    /** The command that moves a real motor least. */
    static MotorCommand gentle(int address) {
        return new MotorCommand(address, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
    }

    /** The tapped slaves. With none, the test is skipped. */
    List<Integer> slaves(List<Integer> roster) {
        List<Integer> tapped = roster.stream()
                .filter(address -> Arrays.stream(Direction.values()).allMatch(way -> bench.has(way.driveLine(address))))
                .toList();
        BenchNeeds.require(
                !tapped.isEmpty(),
                "no slave's H-bridge inputs are wired, such as " + Direction.FORWARD.driveLine(roster.get(0)));
        return tapped;
    }

    /** Lets the bench run, and returns the trace of that time. */
    Trace watch(long nanos) {
        return analyzer.record(() -> bench.clock().sleep(nanos));
    }

    /** From the start of the first pulse to the end of the last; NaN with no pulse. */
    static Quantity runTime(Signal drive) {
        long[] edges = drive.edges(Edge.EITHER);
        return Quantity.nanos(edges.length < 2 ? Double.NaN : edges[edges.length - 1] - edges[0]);
    }

    /** The number of pulses on both of a slave's inputs. */
    static Quantity pulses(Trace trace, int address) {
        return Quantity.count(Arrays.stream(Direction.values())
                .mapToInt(way -> trace.signal(way.driveLine(address)).edges(Edge.RISING).length)
                .sum());
    }
}
