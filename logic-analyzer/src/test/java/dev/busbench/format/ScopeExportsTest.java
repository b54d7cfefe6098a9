package dev.busbench.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.ChannelMap;
import dev.busbench.trace.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The CSV of oscilloscopes, and headings that look like comments. */
class ScopeExportsTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private ReadOptions options = ReadOptions.defaults().withNotes(notes::add).withThreshold(1.5);

    private Capture open(String text) throws IOException {
        return Captures.open(Files.writeString(folder.resolve("in.csv"), text), options);
    }

    private String read(String text) throws IOException {
        return Traces.text(open(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#,Time(ms),CH1(mV)\n0,0.0000,80.00\n1,0.0020,80.00\n2,0.0040,3300.00\n",
                "Bench 4\n#;Time(us);CH1(V)\n0;0;0,08\n1;2;0,08\n2;4;3,3\n",
                "#,Time,CH1\n,us,mV\n0,0,80\n1,2,80\n2,4,3300\n",
                "Channel :,CH1\nProbe attenuation :,10X\nTime interval :,2.00000uS\n\nindex,CH1\n0,0.08\n1,0.08\n2,3.3\n",
                "Channel :,CH1\nPK-PK :,Vp=3.2V\nTime interval :,2.00000uS\n\nindex,CH1_Voltage(mV)\n0,80.00\n1,80.00\n2,3300.00\n",
                "#,Time(ms),CH1_Voltage(V)\n0,0.0000,0.08\n1,0.0020,0.08\n2,0.0040,3.30\n",
                "#,Time(us),CH1(uV)\n0,0,80000\n1,2,80000\n2,4,3300000\n",
                "Record Length,3.0e+00,,0.000000,  0.08,\nSource,CH1,,0.000002,  0.08,\n,,,0.000004,  3.30,\n",
                "\"Record Length\",3,\"Points\",0,0.08\nSource,CH1,,2e-6,0.08\n\"Sample Interval\",2e-6,s,4e-6,3.3\n",
                "CH1,Start,Increment,\nVolt,0.0e+00,2.0e-06\n8.0e-02,\n9.0e-02,\n3.3e+00,\n",
                " Record Length ,3,,0,0.08\n Source , CH1 ,,2e-6,0.08\n,,,4e-6,3.3\n",
                "Record Length,3,3,3,3\nHorizontal Units,s\nTIME,CH1\n0,0.08\n2e-6,0.08\n4e-6,3.3\n",
                "Record Length,3,,Record Length,3\nHorizontal Units,s\nTIME,CH1\n0,0.08\n2e-6,0.08\n4e-6,3.3\n",
                "# Time [us] CH1\n0 0.08\n2 0.08\n4 3.3\n",
                "Bench 4, Monday\n# t_us,CH1\n0,0.08\n2,0.08\n4,3.3\n",
                "#Sample,Time,CH1\n#,us,V\n0,0,0.08\n1,2,0.08\n2,4,3.3\n",
                "#Sample,Time [us],CH1\n0,0,0.08\n1,2,0.08\n2,4,3.3\n",
                "#CH1,t_us\n0.08,0\n0.08,2\n3.3,4\n",
                "; Time [us],CH1\n; saved on Monday\n0,0.08\n2,0.08\n4,3.3\n"
            })
    void readsEveryLayoutAlike(String text) throws IOException {
        Capture capture = open(text);

        assertThat(Traces.text(capture)).isEqualTo("0:CH10 4000:CH11");
        assertThat(capture.channels()).containsExactly(new Channel("CH1", 2000));
        assertThat(notes).isEmpty();
    }

    @Test
    void owonsFallingTimesKeepTheOrderOfTheRows() throws IOException {
        assertThat(read("#,Time(ms),CH1(mV)\n0,0.0020,80\n1,0.0000,3300\n2,-0.0020,3300\n3,-0.0040,80\n"))
                .isEqualTo("-2000:CH10 0:CH11 4000:CH10");
        assertThat(notes).singleElement().asString().contains("sign");
    }

    @Test
    void owonsMeasurementsAreNoHeadings() throws IOException {
        String text = "Unit:(mV)\n,CH1\nFrequency,500.000 Hz\nPeriod,2.000 ms\n1,80.00\n2,80.00\n3,3300.00\n";
        assertThatThrownBy(() -> open(text)).hasMessageContaining("--samplerate");

        options = options.withSampleRate(1e6);
        assertThat(read(text)).isEqualTo("1000:CH10 3000:CH11");
    }

    @Test
    void readsTektronixChannelsSideBySideAndRefusesASpectrum() throws IOException {
        assertThat(read("""
                        Record Length,3,,-1e-6,0.1,,Record Length,3,,-1e-6,3.3,
                        Source,CH1,,0,3.3,,Source,CH2,,0,3.3,
                        ,,,1e-6,3.3,,,,,1e-6,0.1,
                        """)).isEqualTo("-1000:CH10 -1000:CH21 0:CH11 1000:CH20");
        assertThat(notes).isEmpty();
        assertThatThrownBy(() -> open("Record Length,2,,0,-40.1,\nHorizontal Units,Hz,,50,-38.2,\n"))
                .hasMessageContainingAll("in.csv:2: ", "'Hz'");
    }

    @Test
    void aRisingFirstChannelOfARigolIsNoIndex() throws IOException {
        assertThat(read("CH1,CH2,Start,Increment,\nVolt,Volt,-1e-06,1e-06\n0.5,3.3,\n2.0,3.3,\n3.0,0.1,\n"))
                .isEqualTo("-1000:CH10 -1000:CH21 0:CH11 1000:CH20");
    }

    @Test
    void keysightsEmptyCellsAreGaps() throws IOException {
        assertThat(read("x-axis,1,D0-D1\nsecond,Volt,\n-1E-06,,\n0,+3.3E+00,\n1E-06,,2\n2E-06,+1E-02,2\n3E-06,,\n"))
                .isEqualTo("0:11 1000:1x 1000:D00 1000:D11 2000:10 3000:1x 3000:D0x 3000:D1x");
        assertThat(read("sec,Volt1\n-1E-06,\n0,3.3\n1E-06,0.1\n")).isEqualTo("0:Volt11 1000:Volt10");
        assertThatThrownBy(() -> read("x-axis,1\nsecond,Volt\n0,3.3\n1E-06")).hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9.9E37", "+9.90000E+37", "-9.9e+37", "9.91E37", "99.999E+30"})
    void anInstrumentsMarkForNoSampleIsAGapWithOneNote(String mark) throws IOException {
        String text = "x-axis,1,D0-D1,D7\nsecond,Volt,,\n0,0.1,0,0\n1E-06,M,M,M\n2E-06,3.3,1,1\n".replace("M", mark);

        assertThat(read(text))
                .isEqualTo(
                        "0:10 0:D00 0:D10 0:D70 1000:1x 1000:D0x 1000:D1x 1000:D7x 2000:11 2000:D01 2000:D10 2000:D71");
        assertThat(notes).singleElement().asString().contains("in.csv:4: '" + mark + "'", "invalid sample");
    }

    @ParameterizedTest
    @ValueSource(strings = {"U (mV) probe", "U [ mV ]", "U (millivolts)", "U_mV", "U（mV）"})
    void aHeadingsUnitScalesItsVoltages(String heading) throws IOException {
        assertThat(read("Time [us]," + heading + "\n0,80\n1,3300\n"))
                .isEqualTo("0:" + heading + "0 1000:" + heading + "1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Record Length,3,,1e-6,0.1\nSource,CH1,,2e-6,0.1\n,,,3e-6,3.3\nTotal,,,6e-6,3.5\n",
                "Record Length,2500,,1e-6,0.1\nSource,CH1,,2e-6,0.1\n,,,3e-6,3.3\nTotal,2500,,6e-6,3.5\n",
                "Record Length,3,,1e-6,0.1\nSource,CH1,,2e-6,0.1\n,,,3e-6,3.3\nLargest,,,3e-6,3.3\n",
                "Record Length,3,,1e-6,0.1\nSource,CH1,,2e-6,0.1\n,,,3e-6,3.3\n,,,6e-6,3.5\n",
                "Sample,Time [us],A\n10,1,0\n11,2,0\nAll,3,0\n",
                "Remark,Time [us],A\nfirst,1,0\nnext,2,0\nSum,3,0\n"
            })
    void aRowOfTotalsIsNoSample(String text) {
        options = text.startsWith("Record") ? options : ReadOptions.defaults();

        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("in.csv:4: ", "remove it");
    }

    @Test
    void aChannelMayBeginLate() throws IOException {
        assertThat(read("x-axis,1\nsecond,Volt\n" + "0,\n".repeat(25_000) + "1E-06,3.3\n"))
                .isEqualTo("1000:11");
    }

    @Test
    void nineDecimalsAreSecondsAndANoteSaysSo() throws IOException {
        options = ReadOptions.defaults().withNotes(notes::add);

        assertThat(read("Time,A\n-0.000000250,1\n0.000000000,1\n0.000000250,0\n"))
                .isEqualTo("-250:A1 250:A0");
        assertThat(notes).singleElement().asString().contains("read as seconds");
        assertThatThrownBy(() -> open("Time,A\n0.000,1\n0.250,0\n")).hasMessageContaining("no unit");
    }

    @Test
    void aCommentThatCouldBeHeadingsIsUsedOrNoted() throws IOException {
        options = ReadOptions.defaults().withNotes(notes::add).withSampleRate(1e6);

        assertThat(read("# SCL,SDA\n0,1\n1,1\n")).isEqualTo("0:SCL0 0:SDA1 1000:SCL1");
        assertThat(read("A,B\n# one,two\n0,1\n1,1\n")).isEqualTo("0:A0 0:B1 1000:A1");
        assertThat(notes).isEmpty();
        assertThat(read("# left motor, right motor\n0,1\n1,1\n")).isEqualTo("0:D00 0:D11 1000:D01");
        assertThat(notes).singleElement().asString().contains("line 1 is taken for a comment");
    }

    @Test
    void aHeadingThatOnlyMayBeAVoltageLeavesZerosAndOnesLogic() throws IOException {
        options = ReadOptions.defaults();

        assertThat(open("Time [s],Lamp (UV),Phase (V) high,a (uV),b (V),c (V) avg\n0,0,0,0,0,0\n1,1,1,1,1,3.3\n")
                        .channels())
                .extracting(Channel::name)
                .containsExactly("Lamp (UV)", "Phase (V) high", "a (uV)");
    }

    @Test
    void capitalUvIsNoMicrovolt() throws IOException {
        assertThat(read("Time [ns],a (UV),b (uV)\n0,3.3,3.3\n")).isEqualTo("0:a (UV)1 0:b (uV)0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CH1_Voltage(mV)", "CH1 (V)", "CH1[mV]"})
    void aPlainTableKeepsItsHeadingsAndTheUnitMayBeLeftOut(String heading) throws IOException {
        Capture capture = open("Time [s],CH10," + heading + "\n0,0,3300\n1,0,0\n");

        assertThat(mapped(capture, heading)).isEqualTo(heading);
        assertThat(mapped(capture, "ch1")).isEqualTo(heading);
    }

    @Test
    void aNameWithoutItsUnitMustLeaveNoChoice() throws IOException {
        assertThat(mapped(open("Time [s],CH1 (V),CH1\n0,3.3,1\n"), "CH1")).isEqualTo("CH1");
        assertThat(mapped(open("#,Time(ms),CH1(mV)\n0,0,80\n"), "CH1(mV)")).isEqualTo("CH1");
        assertThatThrownBy(() -> mapped(open("Time [s],CH1 (V),CH1 (mV)\n0,3.3,5\n"), "CH1"))
                .hasMessageContaining("no channel 'CH1'");
    }

    private static String mapped(Capture capture, String name) {
        return ChannelMap.of(capture, List.of("rx"), List.of(), Map.of("rx", name))
                .channel(0)
                .orElseThrow()
                .name();
    }

    @Test
    void aLevelHoldsWithinTheHysteresisAndTheSamplesStayRaw() throws IOException {
        options = options.withHysteresis(0.2);
        Capture capture = open("Time [ns],a\n0,1.45\n1,1.55\n2,1.65\n3,1.45\n4,1.35\n5,NaN\n6,1.55\n");
        List<Double> samples = new ArrayList<>();

        capture.voltages(0).orElseThrow().stream((time, volts) -> samples.add(volts));

        assertThat(Traces.text(capture)).isEqualTo("0:a0 2:a1 4:a0 5:ax 6:a1");
        assertThat(samples).containsExactly(1.45, 1.55, 1.65, 1.45, 1.35, Double.NaN, 1.55);
    }
}
