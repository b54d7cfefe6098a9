package dev.busbench.benchmarks;

import dev.busbench.format.Captures;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * What {@code --detect} adds to {@code info}. A clock runs all through the VCD, and one channel stays idle. SPI, a UART
 * and a line of noise wake only in its second half.
 */
public final class DetectBenchmark {
    private static final List<Channel> CHANNELS =
            IntStream.range(0, 8).mapToObj(i -> Channel.exact("D" + i)).toList();
    private static final int RUNS = 5;

    /** The UART sends a bit in the time of each SPI frame, which makes 250,000 baud. */
    private static final int STEPS = 40;

    private static final long STEP = 100;

    private DetectBenchmark() {}

    /** Takes the launcher's path, a scratch folder, and the larger file's size in MB. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path vcd = Path.of(args[1], "buses.vcd");
        Path printed = Path.of(args[1], "info.txt");
        long largest = Long.parseLong(args[2]) * 1_000_000;
        for (long size : List.of(largest / 10, largest)) {
            try (OutputStream out = Files.newOutputStream(vcd)) {
                Captures.writeVcd(new Buses(vcd, size), out);
            }
            double[] plain = new double[RUNS];
            double[] detecting = new double[RUNS];
            for (int i = 0; i < RUNS; i++) {
                plain[i] = seconds(printed, args[0], "info", vcd.toString());
                detecting[i] = seconds(printed, args[0], "info", vcd.toString(), "--detect");
            }
            String found = Files.readString(printed);
            if (!found.contains("--decoder spi --map clk=D1") || !found.contains("--map rx=D5 --set baud=250000")) {
                throw new IllegalStateException("the buses were not found:\n" + found);
            }
            Arrays.sort(plain);
            Arrays.sort(detecting);
            System.out.printf(
                    "%.0f MB: info %.2f s; with --detect %.2f s; it adds %.2f s%n",
                    Files.size(vcd) / 1e6, plain[RUNS / 2], detecting[RUNS / 2], detecting[RUNS / 2] - plain[RUNS / 2]);
        }
    }

    /** Streams until the file that it is being written to has this size. */
    private record Buses(Path file, long size) implements Capture {
        @Override
        public List<Channel> channels() {
            return CHANNELS;
        }

        @Override
        public void stream(BitSet wanted, EdgeSink sink) {
            Random random = new Random(1);
            int levels = 0b0011_0000;
            int before = ~levels;
            long step = 0;
            for (long written = 0; written < size; written = file.toFile().length()) {
                for (int i = 0; i < 1000 * STEPS; i++, step++) {
                    levels = written < size / 2 ? levels ^ 1 : next(levels ^ 1, i, random);
                    for (int changed = (levels ^ before) & 0xFF; changed != 0; changed &= changed - 1) {
                        int channel = Integer.numberOfTrailingZeros(changed);
                        sink.change(step * STEP, channel, Level.of((levels >> channel & 1) != 0));
                    }
                    before = levels;
                }
            }
            sink.end(step * STEP);
        }

        /** D1 to D4 are the clock, two data lines and the select; D5 is the UART and D6 the noise. */
        private static int next(int levels, int step, Random random) {
            int at = step % STEPS;
            int bit = step / STEPS % 10;
            int next = with(levels, 1, at >= 4 && at < 36 && at % 2 == 0);
            next = with(next, 4, at < 2 || at > 37);
            if (at >= 3 && at < 35 && at % 2 == 1) {
                next = with(with(next, 2, random.nextBoolean()), 3, random.nextBoolean());
            }
            if (at == 0) {
                next = with(next, 5, bit == 9 || (bit > 0 && random.nextBoolean()));
            }
            return random.nextInt(50) == 0 ? next ^ 1 << 6 : next;
        }

        private static int with(int levels, int channel, boolean isHigh) {
            return isHigh ? levels | 1 << channel : levels & ~(1 << channel);
        }
    }

    private static double seconds(Path printed, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(printed.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", "-Xmx64m");
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
