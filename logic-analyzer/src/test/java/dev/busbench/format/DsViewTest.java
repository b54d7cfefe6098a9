package dev.busbench.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.format.Changes.Change;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DsViewTest {
    @TempDir
    Path folder;

    private static Zips saved(int samples, int probes, int blocks, String rest) {
        return new Zips()
                .with(
                        "header",
                        "[version]\nversion = 2\n[header]\ndevice mode = 0\nsamplerate = 10 MHz\ntotal samples = "
                                + samples + "\ntotal probes = " + probes + "\ntotal blocks = " + blocks + "\n" + rest);
    }

    private Capture open(Zips zip) throws IOException {
        return Captures.open(Files.write(folder.resolve("c.dsl"), zip.bytes()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"probe2 = A\nprobe10 = B", "probe0 = A\nprobe1 = B", "probe0 = off\nprobe2 = A\nprobe10 = B"})
    void namesTheChannelsThatWereOnAndIgnoresPadding(String names) throws IOException {
        Capture capture =
                open(saved(6, 2, 1, names).with("L-10/0", new byte[] {0b11}).with("L-2/0", new byte[] {0b111000}));

        assertThat(Traces.text(capture)).isEqualTo("0:A0 0:B1 200:B0 300:A1");
        assertThat(Trace.of(capture).end()).isEqualTo(600);
    }

    @Test
    void namesWhatIsMissing() {
        assertThatThrownBy(() -> open(saved(16, 1, 2, "probe0 = A").with("L-0/0", "x")))
                .hasMessageContainingAll("L-0/1", "missing");
        assertThatThrownBy(() -> open(saved(8, 2, 1, "probe0 = A\nprobe5 = B").with("L-0/0", "x")))
                .hasMessageContainingAll("L-5/0", "missing");
        assertThatThrownBy(() -> open(saved(16, 1, 1, "probe0 = A").with("L-0/0", "x")))
                .hasMessageContaining("header:6: total samples");
    }

    @Test
    void pointsAnOscilloscopeCaptureToCsv() {
        assertThatThrownBy(() -> open(saved(8, 1, 1, "device mode = 1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("CSV");
    }

    @Test
    void findsEveryEdgeOfAClockThatPacksLikeAnIdleWire() throws IOException {
        byte[] clock = new byte[70_000];
        Arrays.fill(clock, (byte) 0xf0);

        assertThat(Trace.of(open(saved(560_000, 1, 1, "probe0 = A").with("L-0/0", clock)))
                        .size())
                .isEqualTo(140_000);
    }

    @Property(tries = 20, seed = "1")
    void findsEveryChangeAcrossBlocks(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int blocks)
            throws IOException {
        Random random = new Random(seed);
        int size = 70_000;
        int samples = blocks * size * 8 - random.nextInt(64);
        Zips zip = saved(samples, 3, blocks, "probe0 = A\nprobe1 = B\nprobe2 = C");
        List<Change> expected = new ArrayList<>();
        for (int channel = 0; channel < 3; channel++) {
            BitSet bits = new BitSet();
            boolean high = random.nextBoolean();
            for (int from = 0; from < samples; high = !high) {
                int to = Math.min(samples, from + 1 + random.nextInt(random.nextInt(4) == 0 ? 500_000 : 12));
                expected.add(new Change(from * 100L, channel, Level.of(high)));
                bits.set(from, to, high);
                from = to;
            }
            byte[] bytes = Arrays.copyOf(bits.toByteArray(), blocks * size);
            for (int block = 0; block < blocks; block++) {
                zip.with("L-" + channel + "/" + block, Arrays.copyOfRange(bytes, block * size, (block + 1) * size));
            }
        }

        assertThat(Changes.in(zip.bytes())).isEqualTo(Changes.sorted(expected));
    }
}
