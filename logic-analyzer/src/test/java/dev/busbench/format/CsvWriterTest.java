package dev.busbench.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.format.internal.csv.CsvWriter;
import dev.busbench.testing.Programs;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Signal;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import dev.busbench.trace.Traces;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvWriterTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Path write(Capture capture, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            new CsvWriter().write(capture, out, notes::add);
        }
        return file;
    }

    @Property(tries = 150, seed = "3")
    void whatIsWrittenReadsBackTheSame(@ForAll long seed, @ForAll String name) throws IOException {
        Random random = new Random(seed);
        long resolution = random.nextInt(3) * 21;
        List<String> awkward = List.of("Time [s]", "D7-D0", "logic", "", "a,b;\"c\"", "=1+1", "'x", "5", "%41", " V ");
        String encodable = new String(name.getBytes(UTF_8), UTF_8);
        TraceRecorder recorder = new TraceRecorder(Stream.of(awkward.get(random.nextInt(awkward.size())), encodable)
                .map(each -> new Channel(each, resolution))
                .toList());
        int levels = random.nextBoolean() ? 2 : 4;
        long step = List.of(1L, 125L, 1_000_000L, 999_999_937L).get(random.nextInt(4));
        long time = random.nextInt(2000) - 1000;
        recorder.change(time, 0, Level.LOW);
        recorder.change(time, 1, Level.HIGH);
        time += step;
        for (int i = random.nextInt(30); i > 0; i--) {
            time += step * random.nextInt(20);
            recorder.change(time, random.nextInt(2), Level.values()[random.nextInt(levels)]);
        }
        recorder.end(time + step * random.nextInt(3));
        Trace trace = recorder.trace();
        Path file = Files.createTempFile("round-trip", ".csv");
        try {
            Trace back = Trace.of(Captures.open(write(trace, file)));

            assertThat(back.channels()).isEqualTo(trace.channels());
            assertThat(back.end()).isEqualTo(trace.end());
            assertThat(changes(back, 0)).isEqualTo(changes(trace, 0));
            assertThat(changes(back, 1)).isEqualTo(changes(trace, 1));
        } finally {
            Files.delete(file);
        }
    }

    private static List<String> changes(Trace trace, int channel) {
        Signal signal = trace.signal(channel);
        return IntStream.range(0, signal.size())
                .mapToObj(i -> signal.time(i) + ":" + signal.level(i))
                .toList();
    }

    @Test
    void namesStayTextInASpreadsheet() throws IOException {
        Path file = write(Traces.of(0, "=+-@;", "0:=1"), folder.resolve("out.csv"));

        assertThat(Files.readAllLines(file)).contains("Time [s],'=,'+,'-,'@,%3B");
    }

    @ParameterizedTest
    @CsvSource({"0,3000,4000,11000,20000", "0,3000000,6000000,15000000,30000000", "42,83,125,1042,24042"})
    void sigrokReadsTheSameEdges(long resolution, long first, long second, long third, long last) throws Exception {
        Trace trace =
                Traces.of(resolution, "AB", "0:A0 0:B1 %d:A1 %d:B0 %d:A0 %d:B1".formatted(first, second, third, last));
        Path csv = write(trace, folder.resolve("out.csv"));
        Path vcd = folder.resolve("back.vcd");

        Programs.run("sigrok-cli", "-I", "csv:column_formats=t,*l", "-i", csv, "-O", "vcd", "-o", vcd);

        Files.write(
                vcd,
                Files.readAllLines(vcd).stream()
                        .filter(line -> !line.startsWith("META"))
                        .toList());
        assertThat(Traces.text(Captures.open(vcd))).isEqualTo(Traces.text(trace));
        assertThat(notes).isEmpty();
    }

    @Test
    void aLongCaptureGetsARowForEachChangeAndANote() throws IOException {
        Path file = write(Traces.of(0, "A", "0:A0 1:A1 9000000000:A0"), folder.resolve("out.csv"));

        assertThat(Files.readAllLines(file)).endsWith("Time [s],A", "0.000000000,0", "0.000000001,1", "9.000000000,0");
        assertThat(notes).singleElement().asString().contains("sigrok");
    }
}
