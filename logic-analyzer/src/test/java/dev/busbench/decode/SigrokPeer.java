package dev.busbench.decode;

import dev.busbench.testing.Programs;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Has sigrok-cli decode a trace of one line. */
final class SigrokPeer {
    private SigrokPeer() {}

    /** The lines that it prints. The trace's line is its channel 0. */
    static List<String> decode(Path folder, Trace trace, String stack, String annotations)
            throws IOException, InterruptedException {
        long period = trace.channels().get(0).resolution();
        byte[] samples = new byte[(int) (trace.end() / period)];
        int[] filled = {0};
        byte[] held = {0};
        trace.stream(BitSet.valueOf(new long[] {1}), (time, channel, level) -> {
            Arrays.fill(samples, filled[0], (int) (time / period), held[0]);
            filled[0] = (int) (time / period);
            held[0] = (byte) (level == Level.HIGH ? 1 : 0);
        });
        Arrays.fill(samples, filled[0], samples.length, held[0]);
        Path file = Files.write(folder.resolve("samples.bin"), samples);
        String format = "binary:numchannels=1:samplerate=" + 1_000_000_000 / period;
        return Programs.run("sigrok-cli", "-I", format, "-i", file, "-P", stack, "-A", annotations)
                .lines()
                .toList();
    }
}
