package dev.busbench.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.format.internal.sigrok.SigrokWriter;
import dev.busbench.input.InputException;
import dev.busbench.testing.Programs;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import dev.busbench.trace.Traces;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SigrokWriterTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private byte[] bytes(Capture capture) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SigrokWriter().write(capture, out, notes::add);
        return out.toByteArray();
    }

    private Path write(Capture capture) throws IOException {
        return Files.write(folder.resolve("out.sr"), bytes(capture));
    }

    @Test
    void keepsTheCapturesOwnRate() throws IOException {
        Capture back = Captures.open(write(Traces.of(42, "AB", "0:A0 0:B1 42:A1 83:B0 1000125:A0")));

        assertThat(Traces.text(back)).isEqualTo("0:A0 0:B1 42:A1 83:B0 1000125:A0");
        assertThat(back.channels().get(0).resolution()).isEqualTo(42);
        assertThat(notes).isEmpty();
    }

    @Test
    void givesExactTimesSeveralSamplesInEachPulse() throws IOException {
        Capture back = Captures.open(write(Traces.of(0, "A", "0:A0 1000:A1 2000:A0")));

        assertThat(back.channels()).containsExactly(new Channel("A", 100));
        assertThat(notes).isEmpty();
    }

    @Test
    void saysWhatItCouldNotKeep() throws IOException {
        Capture back = Captures.open(write(Traces.of(0, "AB", "-1000:A0 0:B1 1000:Ax 2000:A1")));

        assertThat(Traces.text(back)).isEqualTo("0:A0 0:B1 3000:A1");
        assertThat(notes)
                .hasSize(2)
                .anyMatch(note -> note.contains("begins at 0"))
                .anyMatch(note -> note.contains("unknown"));
    }

    @Test
    void movesEdgesRatherThanWriteGigabytes() throws IOException {
        Capture back = Captures.open(write(Traces.of(0, "A", "0:A0 1000001:A1 3000000000:A0")));

        assertThat(Traces.text(back)).isEqualTo("0:A0 1000000:A1 3000000000:A0");
        assertThat(notes).singleElement().asString().contains("moves edges by up to");
    }

    @Test
    void refusesRatherThanLoseAPulse() {
        assertThatThrownBy(() -> bytes(Traces.of(0, "A", "0:A0 5:A1 6:A0 900000000000:A1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".vcd");
    }

    @Test
    void keepsNamesAsText() throws IOException {
        List<Channel> channels = List.of(new Channel(" a\\s=µ ", 10), new Channel("x\nunitsize=9", 10));

        assertThat(Captures.open(write(new TraceRecorder(channels).trace())).channels())
                .isEqualTo(channels);
    }

    @Test
    void sigrokReadsItBack() throws Exception {
        Trace trace = Traces.of(
                1000,
                "ABCDEFGHI",
                "0:A0 0:B1 0:C0 0:D0 0:E0 0:F0 0:G0 0:H0 0:I1 3000:A1 9000:I0 3000000000:B0 3000005000:A0");
        Path vcd = folder.resolve("back.vcd");
        Programs.run("sigrok-cli", "-i", write(trace), "-O", "vcd", "-o", vcd);
        Capture back = Captures.open(vcd);

        assertThat(back.channels())
                .extracting(Channel::name)
                .containsExactly("A", "B", "C", "D", "E", "F", "G", "H", "I");
        assertThat(Changes.of(back)).isEqualTo(Changes.of(trace));
    }

    @Property(tries = 30, seed = "1")
    void readsBackWhatItWrote(@ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int channels) throws IOException {
        Random random = new Random(seed);
        TraceRecorder recorder = new TraceRecorder(IntStream.range(0, channels)
                .mapToObj(i -> Channel.exact("c" + i))
                .toList());
        for (int channel = 0; channel < channels; channel++) {
            recorder.change(0, channel, Level.of(random.nextBoolean()));
        }
        long step = 1 + random.nextInt(20);
        long time = 0;
        for (int i = 0; i < 100; i++) {
            time += step * (1 + random.nextInt(100));
            recorder.change(time, random.nextInt(channels), Level.of(random.nextBoolean()));
        }

        assertThat(Changes.in(bytes(recorder.trace()))).isEqualTo(Changes.of(recorder.trace()));
    }
}
