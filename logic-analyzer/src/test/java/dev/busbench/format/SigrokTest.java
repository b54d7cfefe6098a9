package dev.busbench.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.format.Changes.Change;
import dev.busbench.format.internal.lane.SampleClock;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.Traces;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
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

class SigrokTest {
    private static final String TWO_PROBES = "samplerate=1 MHz\nunitsize=1\ntotal probes=8\nprobe1=A\nprobe3=B\n";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private ReadOptions options = ReadOptions.defaults().withNotes(notes::add);

    private static Zips session(String device) {
        return new Zips().with("version", "2").with("metadata", "[global]\n[device 1]\ncapturefile=logic-1\n" + device);
    }

    private static Zips small() {
        return session(TWO_PROBES).with("logic-1-1", new byte[] {1, 3, 4, 4});
    }

    private Capture open(byte[] content) throws IOException {
        return Captures.open(Files.write(folder.resolve("c.sr"), content), options);
    }

    private void assertRefused(byte[] content, String message) {
        assertThatThrownBy(() -> Trace.of(open(content)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("c.sr: ")
                .hasMessageContaining(message);
    }

    @Test
    void readsOnlyTheProbesThatHaveNames() throws IOException {
        Capture capture = open(small().bytes());

        assertThat(capture.channels()).containsExactly(new Channel("A", 1000), new Channel("B", 1000));
        assertThat(Traces.text(capture)).isEqualTo("0:A1 0:B0 2000:A0 2000:B1");
        assertThat(Trace.of(capture).end()).isEqualTo(4000);
    }

    @Test
    void readsVersionOneGzipped() throws IOException {
        Zips zip = new Zips()
                .with("version", "1")
                .with("logic-1", new byte[] {0, 2})
                .with("metadata", "[device 1]\r\nunitsize = 1\r\ntotal probes = 2\r\nsamplerate = 2.5 kHz\r\n");

        assertThat(Traces.text(open(Zips.gzip(zip.bytes())))).isEqualTo("0:00 0:10 400000:11");
    }

    @Test
    void leavesOutChannelsThatAreNotWanted() throws IOException {
        List<Integer> seen = new ArrayList<>();
        open(small().bytes()).stream(BitSet.valueOf(new long[] {2}), (time, channel, level) -> seen.add(channel));

        assertThat(seen).containsExactly(1, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "samplerate=0 Hz\n"})
    void asksForAMissingSampleRate(String rate) throws IOException {
        byte[] zip = session(rate + "unitsize=1\nprobe1=A\n")
                .with("logic-1-1", new byte[] {0, 1})
                .bytes();
        assertRefused(zip, "--samplerate");

        options = options.withSampleRate(1e8);
        assertThat(Traces.text(open(zip))).isEqualTo("0:A0 10:A1");
    }

    @Test
    void saysWhenTheFilesOwnRateGoesFirst() throws IOException {
        String own = Traces.text(open(small().bytes()));
        options = options.withSampleRate(1e8);

        assertThat(Traces.text(open(small().bytes()))).isEqualTo(own);
        assertThat(notes).singleElement().asString().contains("--samplerate is not used");
    }

    @Test
    void readsAnalogChannelsOnlyWithAThreshold() throws IOException {
        ByteBuffer volts = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
        volts.putFloat(0.1f).putFloat(3.3f).putFloat(3.4f).putFloat(Float.NaN);
        byte[] zip = session(TWO_PROBES + "analog9=V\n")
                .with("logic-1-1", new byte[] {0, 0, 1, 1})
                .with("analog-1-9-1", volts.array())
                .bytes();

        assertThat(open(zip).channels()).hasSize(2);
        assertThat(notes).singleElement().asString().contains("V", "--threshold");
        options = options.withThreshold(3.3);
        assertThat(Traces.text(open(zip))).isEqualTo("0:A0 0:B0 0:V0 1000:V1 2000:A1 3000:Vx");
        options = options.withHysteresis(0.1);
        assertThat(Traces.text(open(zip))).isEqualTo("0:A0 0:B0 0:V0 2000:A1 2000:V1 3000:Vx");
    }

    @Test
    void keepsTheLastEdgeOfALongCaptureRightToTheNanosecond() throws IOException {
        Zips zip = session("samplerate=24 MHz\nunitsize=1\nprobe1=A\n");
        byte[] idle = new byte[4_000_000];
        for (int chunk = 1; chunk <= 12; chunk++) {
            zip.with("logic-1-" + chunk, idle);
        }
        List<Double> progress = new ArrayList<>();
        options = options.withProgress(progress::add);

        assertThat(Traces.text(open(zip.with("logic-1-13", new byte[] {0, 1}).bytes())))
                .isEqualTo("0:A0 2000000042:A1");
        assertThat(progress.subList(progress.lastIndexOf(1.0) - 12, progress.size()))
                .isSorted()
                .endsWith(1.0);
        assertThat(new SampleClock("a day", 24e6).nanos(86_400 * 24_000_000L + 2))
                .isEqualTo(86_400_000_000_083L);
    }

    @Test
    void namesThePlaceOfDamage() {
        byte[] zip = small().bytes(Zips.STORE);
        assertRefused(Arrays.copyOf(zip, 100), "cut short at byte 100");
        zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("\1\3\4\4")] = 0;
        assertRefused(zip, "its CRC is wrong");
        assertRefused(zip, Names.quote("logic-1-1") + " at byte ");
        assertRefused(small().with("logic-1-3", "x").bytes(), Names.quote("logic-1-2") + " is missing");
        assertRefused(session("samplerate=fast\n").bytes(), "metadata:4: samplerate is not a rate");
        assertRefused(small().with("version", "3").bytes(), "not known");
    }

    @Test
    void refusesWhatIsOverTheLimits() {
        assertRefused(session(TWO_PROBES + "probe1025=Z\n").bytes(), "limit of 1024 channels");
        assertRefused(
                session(TWO_PROBES + "unitsize=129\n").with("logic-1-1", "x").bytes(), "from 1 to 128");
        assertRefused(session(" ".repeat(1 << 20)).bytes(), "limit of 1 MiB");
        byte[] zip = small().bytes();
        int lastRecord = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(lastRecord + 24, Integer.MAX_VALUE);
        assertRefused(zip, "claims more bytes");
    }

    @Test
    void readsAZip64Directory() throws IOException {
        Zips zip = session(TWO_PROBES);
        for (int chunk = 1; chunk <= 66_000; chunk++) {
            zip.with("logic-1-" + chunk, new byte[] {(byte) (chunk / 66_000)});
        }

        assertThat(Traces.text(open(zip.bytes(Zips.STORE)))).isEqualTo("0:A0 0:B0 65999000:A1");
    }

    @Test
    void neverMisreadsAFileWithOneBitFlipped() throws IOException {
        byte[] samples = new byte[200_000];
        Arrays.fill(samples, 70_000, 150_000, (byte) 5);
        byte[] zip = session(TWO_PROBES).with("logic-1-1", samples).bytes();
        String clean = Traces.text(open(zip));
        int refused = 0;
        for (int at = 0; at < zip.length; at++) {
            byte[] damaged = zip.clone();
            damaged[at] = (byte) (damaged[at] ^ (1 << (at % 8)));
            try {
                assertThat(Traces.text(open(damaged))).isEqualTo(clean);
            } catch (InputException e) {
                refused++;
            }
        }

        assertThat(refused).isGreaterThan(zip.length / 2);
    }

    @Property(tries = 40, seed = "1")
    void findsEveryChangeInSamplesOfAnyWidth(@ForAll long seed, @ForAll @IntRange(min = 1, max = 11) int unit)
            throws IOException {
        Random random = new Random(seed);
        ByteBuffer samples = ByteBuffer.allocate(400_000 / unit * unit);
        List<Change> expected = new ArrayList<>();
        BitSet levels = new BitSet();
        StringBuilder device = new StringBuilder("samplerate=1 GHz\nunitsize=" + unit + "\n");
        for (int bit = 0; bit < unit * 8; bit++) {
            device.append("probe" + (bit + 1) + "=p" + bit + "\n");
            levels.set(bit, seed % 2 == 0 && random.nextBoolean());
            expected.add(new Change(0, bit, Level.of(levels.get(bit))));
        }
        while (samples.hasRemaining()) {
            byte[] sample = Arrays.copyOf(levels.toByteArray(), unit);
            for (int hold = 1 + random.nextInt(random.nextInt(4) == 0 ? 90_000 / unit : 9);
                    hold > 0 && samples.hasRemaining();
                    hold--) {
                samples.put(sample);
            }
            int bit = random.nextInt(unit * 8);
            levels.flip(bit);
            expected.add(new Change(samples.position() / unit, bit, Level.of(levels.get(bit))));
        }
        expected.remove(expected.size() - 1);
        int cut = random.nextInt(samples.capacity());
        Zips zip = session(device.toString())
                .with("logic-1-2", Arrays.copyOfRange(samples.array(), cut, samples.capacity()))
                .with("logic-1-1", Arrays.copyOf(samples.array(), cut));

        assertThat(Changes.in(zip.bytes(random.nextInt(12) + Zips.STORE))).isEqualTo(expected);
    }
}
