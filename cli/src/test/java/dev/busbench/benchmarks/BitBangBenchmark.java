package dev.busbench.benchmarks;

import dev.busbench.bench.Script;
import dev.busbench.fixtures.internal.physical.RealClock;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** The error of each edge of a clock with 200 µs between edges. No pin is written, so a GPIO's own delay is left out. */
public final class BitBangBenchmark {
    private static final long EDGE = Nanos.micros(200);
    private static final int EDGES = 2_500;
    private static final int ROUNDS = 10;

    private BitBangBenchmark() {}

    public static void main(String[] args) {
        busbench();
        parkNanos();
        List<long[]> ours = new ArrayList<>();
        List<long[]> peer = new ArrayList<>();
        // Taking turns gives both the same share of whatever else the machine is doing.
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(busbench());
            peer.add(parkNanos());
        }
        double ratio = (double) report("busbench", ours) / report("parkNanos", peer);
        System.out.printf(
                Locale.ROOT, "p99 is %.3f times that of parkNanos, over %d edges each%n", ratio, ROUNDS * EDGES);
    }

    /** The times of the edges, with the clock set up as the GPIO driver does. */
    private static long[] busbench() {
        RealClock clock = new RealClock();
        clock.spinFor(Long.MAX_VALUE);
        long[] times = new long[EDGES + 1];
        Script script = new Script(clock);
        IntStream.range(0, times.length)
                .forEach(edge -> script.pause(EDGE).then(() -> times[edge] = System.nanoTime()));
        AtomicBoolean done = new AtomicBoolean();
        script.play(() -> done.set(true));
        clock.await(done::get, Long.MAX_VALUE);
        return times;
    }

    private static long[] parkNanos() {
        long[] times = new long[EDGES + 1];
        for (int edge = 0; edge < times.length; edge++) {
            LockSupport.parkNanos(EDGE);
            times[edge] = System.nanoTime();
        }
        return times;
    }

    /** Prints the errors of the times between edges, and returns their 99th percentile. */
    private static long report(String name, List<long[]> rounds) {
        long[] errors = rounds.stream()
                .flatMapToLong(times ->
                        IntStream.range(0, EDGES).mapToLong(i -> Math.abs(times[i + 1] - times[i] - EDGE)))
                .sorted()
                .toArray();
        long p99 = errors[errors.length * 99 / 100];
        System.out.printf(
                Locale.ROOT,
                "%-10s p50 %8.2f us   p99 %8.2f us   max %9.2f us%n",
                name,
                errors[errors.length / 2] / 1e3,
                p99 / 1e3,
                errors[errors.length - 1] / 1e3);
        return p99;
    }
}
