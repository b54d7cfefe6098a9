package dev.busbench.benchmarks;

import dev.busbench.bench.BenchSetup;
import dev.busbench.fixtures.internal.emulated.EmulatedBench;
import dev.busbench.format.Captures;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profiles.motor.MotorSlaves;
import dev.busbench.rule.Side;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Checks a VCD of motor bus traffic, and one ten times its size, in a 256 MB heap. The peer is GTKWave's vcd2fst. */
public final class LargeVcdBenchmark {
    private static final long SEGMENT = Nanos.seconds(20);

    private LargeVcdBenchmark() {}

    /** Takes the launcher's path, a scratch folder, and the larger file's size in MB. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[1]);
        long largest = Long.parseLong(args[2]) * 1_000_000;
        Trace segment = traffic();
        for (long size : List.of(largest / 10, largest)) {
            Path vcd = folder.resolve("motor.vcd");
            write(segment, vcd, size);
            double megabytes = Files.size(vcd) / 1e6;
            double ours = seconds(args[0], "check", vcd.toString(), "--profile", "pic-motor-bus");
            double peer = seconds(
                    "vcd2fst", vcd.toString(), folder.resolve("motor.fst").toString());
            System.out.printf(
                    "%.0f MB: check %.2f s (%.0f MB/s); vcd2fst %.2f s (%.0f MB/s); %.1f times as fast%n",
                    megabytes, ours, megabytes / ours, peer, megabytes / peer, peer / ours);
        }
    }

    /** The six bus lines, from idle to idle, so that the trace can be repeated. */
    private static Trace traffic() {
        Profile profile = Profiles.named("pic-motor-bus");
        EmulatedBench bench = new EmulatedBench(new BenchSetup(profile, profile.defaults(), Side.MASTER, null, 1));
        TraceRecorder recorder = new TraceRecorder(bench.trace().channels().subList(0, 6));
        bench.divert((time, channel, level) -> {
            if (channel < 6) {
                recorder.change(time, channel, level);
            }
        });
        MotorSlaves slaves = (MotorSlaves) profile.counterpart(Side.MASTER, bench, profile.defaults());
        bench.powerUp();
        bench.clock().sleep(SEGMENT);
        slaves.awaitCalls(1);
        return recorder.trace();
    }

    private static void write(Trace segment, Path file, long size) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            Captures.writeVcd(
                    new Capture() {
                        @Override
                        public List<Channel> channels() {
                            return segment.channels();
                        }

                        @Override
                        public void stream(BitSet wanted, EdgeSink sink) {
                            long offset = 0;
                            for (; file.toFile().length() < size; offset += segment.end()) {
                                long shift = offset;
                                segment.stream((time, channel, level) -> sink.change(time + shift, channel, level));
                            }
                            sink.end(offset);
                        }
                    },
                    out);
        }
    }

    private static double seconds(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", "-Xmx256m");
        double[] runs = new double[3];
        for (int i = 0; i < runs.length; i++) {
            long start = System.nanoTime();
            if (builder.start().waitFor() != 0) {
                throw new IllegalStateException(command[0] + " failed");
            }
            runs[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(runs);
        return runs[1];
    }
}
