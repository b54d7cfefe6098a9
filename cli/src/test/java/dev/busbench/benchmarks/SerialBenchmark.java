package dev.busbench.benchmarks;

import com.fazecast.jSerialComm.SerialPort;
import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.UartPort;
import dev.busbench.decode.UartFormat;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.PortChoice;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** A one-byte round trip to a pty that echoes: through a bench's port, and through bare jSerialComm. */
public final class SerialBenchmark {
    private static final int ROUNDS = 7;
    private static final int TRIPS = 3000;
    /** So fast that the two characters' own time, which a bench waits out and a pty does not, is 5 µs. */
    private static final int BAUD = 4_000_000;

    private SerialBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("busbench-serial");
        Path pty = folder.resolve("pty");
        Process echo = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + pty, "pipe")
                .inheritIO()
                .start();
        try {
            while (!Files.exists(pty) && echo.isAlive()) {
                Thread.sleep(10);
            }
            long[] bare = new long[ROUNDS];
            long[] bench = new long[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                bare[round] = bare(pty);
                bench[round] = bench(pty);
            }
            System.out.printf(
                    "median round trip: jSerialComm %s, busbench %s, ratio %.2f (at most 1.5)%n",
                    Nanos.format(median(bare)), Nanos.format(median(bench)), (double) median(bench) / median(bare));
        } finally {
            echo.destroy();
            echo.waitFor();
            Files.deleteIfExists(pty);
            Files.delete(folder);
        }
    }

    private static long bare(Path pty) throws IOException {
        SerialPort port = SerialPort.getCommPort(pty.toRealPath().toString());
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 5000, 0);
        port.openPort(0);
        byte[] one = {0x55};
        try {
            return time(() -> port.writeBytes(one, 1) == 1 && port.readBytes(one, 1) == 1);
        } finally {
            port.closePort();
        }
    }

    private static long bench(Path pty) {
        Profile profile = Profiles.named("uart-packet-net");
        try (BenchProvider benches = BenchSource.find().onPort(profile, Side.SLAVES, PortChoice.of(pty.toString()));
                Bench bench = benches.open(new BenchSetup(profile, profile.defaults(), Side.SLAVES, null, 1))) {
            UartPort port = bench.uart("BUS", "BUS", UartFormat.of(BAUD, Byte.SIZE));
            AtomicBoolean heard = new AtomicBoolean();
            port.onReceive((value, isSound) -> heard.set(true));
            return time(() -> {
                heard.set(false);
                port.send(new int[] {0x55}, () -> {});
                return bench.clock().await(heard::get, Nanos.seconds(5));
            });
        }
    }

    private static long time(BooleanSupplier trip) {
        long[] took = new long[TRIPS];
        for (int i = 0; i < TRIPS; i++) {
            long start = System.nanoTime();
            if (!trip.getAsBoolean()) {
                throw new IllegalStateException("the byte did not come back");
            }
            took[i] = System.nanoTime() - start;
        }
        return median(took);
    }

    private static long median(long[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
