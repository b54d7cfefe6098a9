package dev.busbench.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import dev.busbench.trace.Traces;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VcdTest {
    private static final String HEADER = "$timescale 1 us $end\n$var wire 1 ! A $end\n$enddefinitions $end\n";

    @TempDir
    Path folder;

    private Capture open(String text, Charset charset) throws IOException {
        return Captures.open(Files.write(folder.resolve("in.vcd"), text.getBytes(charset)));
    }

    @Test
    void readsScopesVectorsAliasesAndOddTimescales() throws IOException {
        Capture capture = open("""
                $timescale 100ps $end
                $scope module top $end $var wire 1 0 clk $end $var reg 2 long bus [1:0] $end $var real 64 r v $end
                $scope module sub $end $var wire 1 0 tick $end $upscope $end $upscope $end
                $enddefinitions $end
                #0 $dumpvars 00 bz long r1.5 r $end
                #26 10 b1 long $comment 00 $end
                """, UTF_8);

        assertThat(Traces.text(capture))
                .isEqualTo("0:tick0 0:clk0 0:bus[1]z 0:bus[0]z 3:tick1 3:clk1 3:bus[1]0 3:bus[0]1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAnyUnicodeEncodingWithOrWithoutItsMark(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Capture capture = open(mark + (HEADER + "#0 0!\n#5 1!").replace("\n", "\r\n"), Charset.forName(charset));
            assertThat(Traces.text(capture)).isEqualTo("0:A0 5000:A1");
            assertThat(capture.channels()).containsExactly(new Channel("A", 1000));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "#5 1! #4,time goes back",
        "#5 1?,no $var declares",
        "#5x,is not a time",
        "#5 1,has no identifier",
        "#99999999999999999,too large",
        "hello,no $var declares",
        "?,neither a time"
    })
    void namesTheFileTheLineAndTheCause(String body, String cause) {
        assertThatThrownBy(() -> Trace.of(open(HEADER + "#0 0!\n" + body, UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("in.vcd:5: ")
                .hasMessageContaining(cause);
    }

    /** Good lines before and after make the bad one fall to the reader's fast path, as it does in a real file. */
    @ParameterizedTest
    @CsvSource({
        "#123400000004,time goes back from #123400000005 to #123400000004",
        "#123300000006,time goes back",
        "#12340000000,time goes back",
        "#1234000000x6,is not a time",
        "#1234000000:6,is not a time",
        "#1234000000é,is not a time",
        "#123400000006x,is not a time",
        "#9999999999999999,too large",
        "#,is not a time",
        "1!!,no $var declares",
        "1?,no $var declares"
    })
    void namesABadLineAmongGoodOnes(String line, String cause) {
        String body = "#123400000000\n0!\n\n#123400000005\r\n" + line + "\n" + "1!\n".repeat(20);

        assertThatThrownBy(() -> Trace.of(open(HEADER + body, UTF_8)))
                .hasMessageContaining("in.vcd:8: ")
                .hasMessageContaining(cause);
    }

    @Property(tries = 20, seed = "1")
    void readsTimesOfEveryLengthBetweenAnyWhiteSpace(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> spaces = List.of("\n", "\r\n", " ", "\t\n\n");
        StringBuilder text = new StringBuilder(HEADER.replace("us", "ns"));
        StringJoiner expected = new StringJoiner(" ");
        int level = 0;
        for (long time = 1, count = 0; time < 1e18; count++) {
            time += 1 + random.nextLong(count % 10 == 0 ? time / 20 + 1 : Math.min(time / 100 + 1, 50_000_000));
            level ^= 1;
            text.append(random.nextInt(50) == 0 ? "#0" : "#").append(time);
            text.append(spaces.get(random.nextInt(4))).append(level).append('!');
            text.append(spaces.get(random.nextInt(4)));
            expected.add(time + ":A" + level);
        }
        Path file = Files.writeString(Files.createTempFile("times", ".vcd"), text);
        try {
            assertThat(Traces.text(Captures.open(file))).isEqualTo(expected.toString());
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aPortIsOneChannelAndOnlyDifferentWiresGetTheirScopes() throws IOException {
        Capture capture = open("""
                $timescale 1ns $end
                $scope module tb $end $var wire 1 a sck $end $var wire 1 b en $end
                $scope module dut $end $var wire 1 a sck $end $var wire 1 c en $end $var shortreal 32 d gain $end
                $upscope $end $upscope $end $enddefinitions $end
                """, UTF_8);

        assertThat(capture.channels()).extracting(Channel::name).containsExactly("sck", "tb.en", "tb.dut.en");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$version Vivado v2021.1 $end $timescale 1ps $end", "$comment no unit $end"})
    void timesThatCountSamplesNeedTheirRate(String start) throws IOException {
        String text = start + " $var reg 1 ! _TRIGGER $end $enddefinitions $end #0 0! #1 1! #24000000 0!";
        assertThatThrownBy(() -> open(text, UTF_8)).hasMessageContaining("--samplerate");

        Capture capture =
                Captures.open(folder.resolve("in.vcd"), ReadOptions.defaults().withSampleRate(24e6));

        assertThat(Traces.text(capture)).isEqualTo("0:_TRIGGER0 42:_TRIGGER1 1000000000:_TRIGGER0");
        assertThat(capture.channels()).containsExactly(new Channel("_TRIGGER", 42));
    }

    @Test
    void pinsThatPigpioLeavesOutAtFirstAreLow() throws IOException {
        String text = "$version pig2vcd V1 $end $timescale 1 us $end $var wire 1 A a $end $var wire 1 B b $end"
                + " $enddefinitions $end #7 1B #9 1A";

        assertThat(Traces.text(open(text, UTF_8))).isEqualTo("7000:b1 7000:a0 9000:a1");
        assertThat(Traces.text(open(text.replace("pig2vcd", "other"), UTF_8))).isEqualTo("7000:b1 9000:a1");
    }

    @Test
    void tellsApartIdentifiersOfEveryLength() throws IOException {
        StringBuilder header = new StringBuilder("$timescale 1 ns $end\r\n");
        StringBuilder body = new StringBuilder("$enddefinitions $end\r\n");
        StringJoiner expected = new StringJoiner(" ");
        for (int i = 0; i < 900; i++) {
            String identifier = (char) ('!' + i % 90) + "~".repeat(i / 90);
            header.append("$var wire 1 " + identifier + " w" + i + "_ $end\r\n");
            body.append("#" + i + (i % 2 == 0 ? "\r\n1" : "\r\nb1 ") + identifier + "\r\n");
            expected.add(i + ":w" + i + "_1");
        }

        assertThat(Traces.text(open(header.append(body).toString(), UTF_8))).isEqualTo(expected.toString());
    }

    @Test
    void leavesOutTheBitsOfABusThatNobodyWants() throws IOException {
        Capture capture = open("$timescale 1 ns $end $var reg 3 ! q $end $enddefinitions $end #4 b10 !", UTF_8);
        List<String> changes = new ArrayList<>();

        capture.stream(
                BitSet.valueOf(new long[] {0b010}), (time, channel, level) -> changes.add(channel + " " + level));

        assertThat(changes).containsExactly("1 HIGH");
    }

    @Property(tries = 20, seed = "1")
    void oneWireAmongManySignalsReadsAsItWasWritten(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        IntFunction<String> identifier = i -> i + "é~#b0$".repeat(2).substring(0, i % 9);
        StringBuilder text = new StringBuilder("$timescale 1 ns $end\n");
        for (int i = 0; i < 40; i++) {
            text.append("$var wire %d %s s%d $end\n".formatted(i < 20 ? 1 : 40, identifier.apply(i), i));
        }
        text.append("$enddefinitions $end\n");
        int watched = random.nextInt(20);
        List<Long> expected = new ArrayList<>();
        for (long time = 0; time < 20_000; time++) {
            int i = random.nextInt(40);
            String bus = "b" + Long.toBinaryString(random.nextLong() >>> random.nextInt(24, 64)) + " ";
            text.append("#" + time + "\n" + (i < 20 ? (i == watched ? expected.size() : time) % 2 : bus));
            text.append(identifier.apply(i)).append("\n");
            if (i == watched) {
                expected.add(time);
            }
        }
        Path file = Files.writeString(Files.createTempFile("signals", ".vcd"), text + "1?\n" + "#30000\n".repeat(9));
        BitSet wanted = new BitSet();
        wanted.set(watched);
        List<Long> read = new ArrayList<>();
        try {
            assertThatThrownBy(() -> Captures.open(file).stream(wanted, (time, channel, level) -> {
                        if (channel == watched) {
                            read.add(time);
                        }
                    }))
                    .hasMessageContaining(":40043: no $var declares");
            assertThat(read).isEqualTo(expected);
        } finally {
            Files.delete(file);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDeviceIsNoCapture() {
        assertThatThrownBy(() -> Captures.open(Path.of("/dev/null"))).hasMessageContaining("a pipe or a device");
    }

    @Test
    void neverGuessesTheTimeUnit() {
        assertThatThrownBy(() -> open(HEADER.substring(HEADER.indexOf('\n')), UTF_8))
                .hasMessageContaining("no $timescale");
    }

    @Property(tries = 30, seed = "1")
    void readsBackWhatItWrote(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int channels)
            throws IOException {
        Random random = new Random(seed);
        TraceRecorder recorder = new TraceRecorder(IntStream.range(0, channels)
                .mapToObj(i -> new Channel("c" + i, 42))
                .toList());
        long time = 0;
        for (int i = 0; i < 500; i++) {
            time += random.nextInt(1000);
            recorder.change(time, random.nextInt(channels), Level.values()[random.nextInt(4)]);
        }
        Trace trace = recorder.traceUntil(time + 7);
        Path file = Files.createTempFile("round-trip", ".vcd");
        try (OutputStream out = Files.newOutputStream(file)) {
            Captures.writeVcd(trace, out);
            Trace back = Trace.of(Captures.open(file));

            assertThat(Traces.text(back)).isEqualTo(Traces.text(trace));
            assertThat(back.channels()).isEqualTo(trace.channels());
            assertThat(back.end()).isEqualTo(trace.end());
        } finally {
            Files.delete(file);
        }
    }
}
