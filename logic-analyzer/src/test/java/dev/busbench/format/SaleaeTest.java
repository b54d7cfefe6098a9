package dev.busbench.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.format.Changes.Change;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.Traces;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaleaeTest {
    @TempDir
    Path folder;

    /** An export whose fields have the widths of the given numbers' types. */
    private static byte[] export(Number... fields) {
        ByteBuffer bytes = ByteBuffer.allocate(8 + 8 * fields.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("<SALEAE>".getBytes(UTF_8));
        for (Number field : fields) {
            if (field instanceof Integer) {
                bytes.putInt(field.intValue());
            } else if (field instanceof Long) {
                bytes.putLong(field.longValue());
            } else if (field instanceof Float) {
                bytes.putFloat(field.floatValue());
            } else {
                bytes.putDouble(field.doubleValue());
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private Path write(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    private void assertRefused(byte[] content, String message) {
        assertThatThrownBy(() -> Trace.of(Captures.open(write("A.bin", content))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("A.bin: " + message);
    }

    @Test
    void readsAFolderAsOneCapture() throws IOException {
        write("digital_10.bin", export(0, 0, 1, -1e-6, 9e-6, 1L, 2e-6));
        write("digital_3.bin.gz", Zips.gzip(export(0, 0, 0, -1e-6, 9e-6, 2L, 1e-6, 3e-6)));
        write("firmware.bin", new byte[20]);
        List<Double> progress = new ArrayList<>();
        Capture capture =
                Captures.open(folder, ReadOptions.defaults().withSampleRate(1e6).withProgress(progress::add));

        assertThat(capture.channels()).containsExactly(new Channel("Channel 3", 1000), new Channel("Channel 10", 1000));
        assertThat(Traces.text(capture).replace("Channel ", ""))
                .isEqualTo("-1000:30 -1000:101 1000:31 2000:100 3000:30");
        assertThat(progress).isSorted().endsWith(1.0);
        assertThat(Trace.of(capture).end()).isEqualTo(9000);
    }

    @Test
    void knowsNoLevelBetweenChunksOrAfterAChannelEnds() throws IOException {
        write("A.bin", export(1, 0, 3L, 0, 1e8, 0.0, 2e-6, 1L, 1e-6, 1, 1e8, 2e-6, 3e-6, 0L, 1, 1e8, 5e-6, 6e-6, 0L));
        write("B.bin", export(1, 0, 1L, 0, 1e8, 0.0, 9e-6, 0L));
        Capture capture = Captures.open(folder);

        assertThat(Traces.text(capture)).isEqualTo("0:A0 0:B0 1000:A1 3000:Ax 5000:A1 6000:Ax");
        assertThat(capture.channels().get(0).resolution()).isEqualTo(10);
    }

    @Test
    void readsAnalogFilesOnlyWithAThreshold() throws IOException {
        write("digital_0.bin", export(0, 0, 0, 0.0, 6e-6, 0L));
        write("analog_0.bin", export(0, 1, 0.0, 1_000_000L, 2L, 3L, 0.2f, 0.3f, 3f));
        Path lone = write("analog_1.bin", export(1, 1, 1L, 0.0, 0.0, 1e6, 3L, 2L, 3f, 0f));
        List<String> notes = new ArrayList<>();

        assertThat(Captures.open(folder, ReadOptions.defaults().withNotes(notes::add))
                        .channels())
                .hasSize(1);
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("--threshold"));
        assertThatThrownBy(() -> Captures.open(lone)).hasMessageContaining("--threshold");
        assertThat(Traces.text(Captures.open(folder, ReadOptions.defaults().withThreshold(1.5)))
                        .replace("Channel ", ""))
                .isEqualTo("0:00 0:0 analog0 0:11 3000:10 4000:0 analog1");
        assertThat(Traces.text(Captures.open(
                        lone, ReadOptions.defaults().withThreshold(0.1).withHysteresis(0.4))))
                .isEqualTo("0:Channel 11");
    }

    @Test
    void namesThePlaceOfDamage() {
        assertRefused(export(0, 0, 0, 0.0), "byte 28: the file is cut short");
        assertRefused(export(0, 0, 0, 0.0, 9.0, 2L, 1.0), "byte 44: the file is cut short");
        assertRefused(export(0, 0, 0, 0.0, 9.0, 1L << 58), "byte 44: the file is cut short");
        assertRefused(export(0, 0, 0, 0.0, 9.0, 0L, 1.0), "byte 44: there is more");
        assertRefused(export(0, 0, 0, 0.0, 9.0, 2L, 2.0, 1.0), "byte 52: time goes back");
        assertRefused(export(0, 0, 0, 0.0, 9.0, 1L, 10.0), "byte 44: a transition at 10 s");
        assertRefused(export(0, 0, 0, 0.0, 9.0, 1L, Double.NaN), "byte 44: NaN s is not a time");
        assertRefused(export(7, 0), "byte 8: version 7");
        assertRefused(new Zips().with("meta.json", "{}").bytes(), "Logic 2's own .sal");
    }

    @Test
    void reportsAnEmptyFileInAFolder() throws IOException {
        write("digital_0.bin", export(0, 0, 0, 0.0, 1.0, 0L));
        write("digital_1.bin", new byte[0]);

        assertThatThrownBy(() -> Captures.open(folder))
                .hasMessageContaining("digital_1.bin: byte 0: the file is cut short");
    }

    @Property(tries = 30, seed = "1")
    void readsBackEveryTransition(@ForAll long seed, @ForAll @IntRange(max = 1) int version) throws IOException {
        Random random = new Random(seed);
        long[] times = random.longs(1 + random.nextInt(3000), -1_000_000_000_000L, 80_000_000_000_000L)
                .sorted()
                .toArray();
        int first = random.nextInt(2);
        List<Number> fields =
                new ArrayList<>(version == 0 ? List.<Number>of(0, 0, first) : List.<Number>of(1, 0, 1L, first, 5e8));
        fields.addAll(List.<Number>of(times[0] / 1e9, 1e5, times.length - 1L));
        Arrays.stream(times).skip(1).forEach(time -> fields.add(time / 1e9));

        assertThat(Changes.in(export(fields.toArray(Number[]::new))))
                .isEqualTo(IntStream.range(0, times.length)
                        .mapToObj(i -> new Change(times[i], 0, Level.of((i + first) % 2 == 1)))
                        .toList());
    }
}
