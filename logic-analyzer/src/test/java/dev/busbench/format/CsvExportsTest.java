package dev.busbench.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Trace;
import dev.busbench.trace.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What instruments put in their CSV beyond one time column and a level in each cell. */
class CsvExportsTest {
    private static final String MIXED = """
             Time [s],Vcc-Analog, Time [s],A-Digital, Time [s],B-Digital
            0.000000, 3.31, 0.000000, 0, 0.000000, 1
            0.000002, 3.29, 0.000001, 1, 0.000005, 0
            0.000004, 0.02, 0.000007, 0, ,\s
            0.000006, 0.01, , , ,\s
            0.000008, 0.01, , , ,\s
            """;

    @TempDir
    Path folder;

    private final ReadOptions options = ReadOptions.defaults();

    private Capture open(String text, ReadOptions given) throws IOException {
        return Captures.open(Files.writeString(folder.resolve("in.csv"), text), given);
    }

    private static List<String> edges(Capture capture) {
        return Arrays.stream(Traces.text(capture).split(" "))
                .filter(change -> !change.startsWith("0:"))
                .toList();
    }

    @Test
    void eachTimeColumnServesTheChannelsAfterIt() throws IOException {
        Capture capture = open(MIXED, options.withThreshold(1.5).withSampleRate(100e6));

        assertThat(edges(capture))
                .containsExactly("1000:A-Digital1", "4000:Vcc-Analog0", "5000:B-Digital0", "7000:A-Digital0");
        assertThat(capture.channels())
                .containsExactly(
                        new Channel("Vcc-Analog", 2000), new Channel("A-Digital", 10), new Channel("B-Digital", 10));
    }

    @Test
    void aSkippedColumnStillTellsWhenTheCaptureEnds() throws IOException {
        Trace trace = Trace.of(open(MIXED, options));

        assertThat(trace.channels()).extracting(Channel::name).containsExactly("A-Digital", "B-Digital");
        assertThat(trace.end()).isEqualTo(8000);
    }

    @Test
    void aLastColumnOfWallClockTimesServesNothing() throws IOException {
        String text = "Time [s],A,Timestamp [ms]\n0,0,1700000000000\n1,1,1700000001000\n2,1,1700000002000\n";

        assertThat(Trace.of(open(text, options)).end()).isEqualTo(2_000_000_000L);
    }

    @Test
    void streamsOneChannelOfSeveralTimeColumns() throws IOException {
        List<String> changes = new ArrayList<>();

        open(MIXED, options).stream(
                BitSet.valueOf(new long[] {0b10}), (time, channel, level) -> changes.add(time + " " + channel));

        assertThat(changes).containsExactly("0 1", "5000 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Horizontal Units,s,,Horizontal Units,s\nTIME,A,,TIME,B\n0,0,,0,1\n2e-9,1,,3e-9,0\n",
                "X(A),A,X(B),B\nSecond,,Second,\n0,0,0,1\n2e-9,1,3e-9,0\n"
            })
    void readsTheSecondTimeColumnOfAnOscilloscope(String text) throws IOException {
        assertThat(edges(open(text, options))).containsExactly("2:A1", "3:B0");
    }

    @ParameterizedTest
    @CsvSource({"Hex,10,80B0", "Hex,0x0010,0x80b0", "Dec,16,32944", "Bin,10000,0b 1000 0000 1011 0000"})
    void unpacksLogic1sSingleNumber(String radix, String second, String third) throws IOException {
        String text = "Time[s], Data[" + radix + "]\n0.0, 0\n1e-9, " + second + "\n2e-9, " + third + "\n";

        assertThat(edges(open(text, options.withThreshold(1))))
                .containsExactly("1:Data[4]1", "2:Data[5]1", "2:Data[7]1", "2:Data[15]1");
    }

    @Test
    void unpacksVivadosProbesByTheirRadix() throws IOException {
        String text = """
                Sample in Buffer,Sample in Window,TRIGGER,cs,q[5:1],r[1:0]
                Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX,BINARY
                0,0,0,1,00,00
                1,1,0,0,10,00
                2,2,1,0,10,10
                """;

        assertThat(edges(open(text, options.withSampleRate(50e6))))
                .containsExactly("20:cs0", "20:q[5]1", "40:TRIGGER1", "40:r[1]1");
    }

    @ParameterizedTest
    @CsvSource({"0 (Unit: mV),900,1100", "0 (Unit: kV),0.0009,0.0011", "rail_mV,900,1100", "rail_V,0.9,1.1"})
    void takesTheUnitOfAVoltageFromItsHeading(String heading, String low, String high) throws IOException {
        String text = "t_ns," + heading + "\n0," + low + "\n5," + high + "\n";

        assertThat(Trace.of(open(text, options.withThreshold(1)))
                        .signal(heading)
                        .edges(Edge.RISING))
                .containsExactly(5);
    }

    @Test
    void aRigolsSamplesStartAtItsFirstPrintedTime() throws IOException {
        String text = "Time(s),D1-D1,t0 = -2e-06s, tInc = 1e-06,\n-1.0E-06,0.0E+00,,\n0.0E+00,1.0E+00,,\n";

        assertThat(Traces.text(open(text, options))).isEqualTo("-1000:D10 0:D11");
    }

    @Test
    void undoesSigroksDriftInAFileThatLostItsFirstRows() throws IOException {
        String text =
                "; CSV generated by libsigrok 0.5.2\n; Channels (1/8): A\n; Samplerate: 400 kHz\nTime,A\n10,0\n18,1\n";

        assertThat(Traces.text(open(text, options))).isEqualTo("10000:A0 20000:A1");
    }

    @Test
    void numbersBesideATimeHeadingAreNames() throws IOException {
        assertThat(edges(open("7,Time(s)\n0,0\n1,2e-9\n", options))).containsExactly("2:71");
    }

    @Test
    void theBareTimesOfADs1000dAreSeconds() throws IOException {
        Capture capture = open("X,CH 1 (V)\n0.00000000,0.08\n0.00001000,4.88\n", options.withThreshold(2));

        assertThat(Trace.of(capture).signal("CH 1 (V)").edges(Edge.RISING)).containsExactly(10_000);
    }

    @Test
    void timesWithTooFewDigitsAreNotExact() throws IOException {
        String text = "Time [s],A\n1.01e-3,0\n1.01e-3,0\n1.02e-3,0\n1.02e-3,0\n1.03e-3,0\n1.03e-3,1\n";

        assertThat(open(text, options).channels()).containsExactly(new Channel("A", 10_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"microseconds,logic\n", "Time,D0\n", ""})
    void undoesSigroksDriftInAFileWithNoComments(String labels) throws IOException {
        Capture capture = open(labels + "2,0\n4,1\n6,1\n8,0\n", options.withSampleRate(400e3));

        assertThat(Traces.text(capture)).isEqualTo("0:D00 2500:D01 7500:D00");
    }

    @ParameterizedTest
    @CsvSource({"1,63", "3,188", "4,250", "16000000000001,1000000000000063"})
    void halfANanosecondRoundsUp(long sample, long nanos) throws IOException {
        assertThat(edges(open("Sample,A\n0,0\n" + sample + ",1\n", options.withSampleRate(16e6))))
                .containsExactly(nanos + ":A1");
    }
}
