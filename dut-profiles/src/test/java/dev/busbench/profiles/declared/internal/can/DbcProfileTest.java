package dev.busbench.profiles.declared.internal.can;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.declared.internal.ProfileReader;
import dev.busbench.profiles.standard.internal.can.CanWire;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DbcProfileTest {
    private static final Path EXAMPLE = Path.of("../examples/profiles/battery-can.yaml");
    private static final String DBC = """
    BO_ 16 Fast: 2 Ecu
     SG_ Count : 0|4@1+ (1,0) [0|14] "" X
     SG_ Level : 8|8@1+ (0.5,0) [0|100] "%" X
    BO_ 32 Other: 1 Far
    BO_ 48 Button: 1 Panel
    BO_ 64 Broken: 1 Old
     SG_ Wide : 0|16@1+ (1,0) [0|0] "" X
    BA_DEF_ BO_ "GenMsgSendType" ENUM "Cyclic","Event","CyclicAndEvent","CyclicIfActive","Odd";
    BA_ "GenMsgCycleTime" BO_ 16 10;
    BA_ "GenMsgCycleTime" BO_ 32 10;
    VAL_ 16 Level 255 "not available";
    """;

    @TempDir
    Path folder;

    private Profile profile(String keys, String moreDbc) throws IOException {
        Files.writeString(folder.resolve("bus.dbc"), DBC + moreDbc);
        return new ProfileReader()
                .read(Files.writeString(
                        folder.resolve("bus.yaml"),
                        "version: 1\ncan: {dbc: bus.dbc, bitrate: 500k, " + keys
                                + "}\nrules: {alive: {counter: Fast.Count}}\n"));
    }

    /** Frames as {@code MILLIS:ID:DATA}, then how it ends if not well. The capture ends 1 ms after the last starts. */
    private static Trace bus(String frames) {
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("can")));
        recorder.change(0, 0, Level.HIGH);
        long now = 0;
        for (String frame : frames.split(" ", -1)) {
            String[] parts = (frame + ":").split(":", -1);
            now = Math.max(now, Nanos.millis(1 + Double.parseDouble(parts[0])));
            String bits = CanWire.frame(
                    Integer.parseInt(parts[1], 16),
                    parts[1].length() > 3,
                    HexFormat.of().parseHex(parts[2]),
                    fault -> fault.name().equals(parts[3]));
            if (parts[3].equals("last-bit")) {
                bits = bits.substring(0, bits.length() - 4) + "0".repeat(7) + "1".repeat(11);
            }
            for (char bit : bits.toCharArray()) {
                recorder.change(now, 0, Level.of(bit == '1'));
                now += 2000;
            }
        }
        return recorder.traceUntil(now + Nanos.millis(1));
    }

    private static String outcome(Judgement judgement) {
        return judgement.verdict()
                + judgement.with(Verdict.FAIL).stream()
                        .map(result -> " " + result.rule().id())
                        .sorted()
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0:010:0dc8 10:010:0eff 20.9:010:0000 | | pass",
                "0:010:0000 10:010:01c9 | | fail signal-range",
                "0:010:0000 10:010:01ff | strict-ranges: true | fail signal-range",
                "0:010:0000 10:010:0200 | | fail alive",
                "0:010:0000 10:010:0000 | | fail alive",
                "0:010:0000 10:010:010000 | | fail message-length",
                "0:010:0000 11.2:010:0100 | | fail cycle-time",
                "0:010:0000 8.8:010:0100 | | fail cycle-time",
                "0:010:0000 11.2:010:0100 | cycle-tolerance: 2ms | pass",
                "0:010:0000 50:010:0100 | events: Fast | pass",
                "0:010:0000 10:010:0100 30:020:00 | | fail cycle-time",
                "0:020:00 30:020:00 | | fail cycle-time",
                "0:020:00 30:010:0000 40:010:0100 | | fail cycle-time",
                "0:010:0000 10:010:0100 20:010:0200 | messages: Other | fail cycle-time",
                "0:010:0000 | | inconclusive",
                "0:020:00 | events: Fast | inconclusive",
                "0:010:0000 10.9:020:00 10.9:020:00 10.9:010:0100 | | inconclusive",
                "0:010:0000 5:020:0000 10:010:0100 | | pass",
                "0:010:0000 5:7df:00 10:010:0100 | | fail known-id",
                "0:010:0000 5:00000010:0000 10:010:0100 | | fail known-id",
                "0:010:0000 5:7df:00 10:010:0100 | other-ids: 0x7D0..0x7DF | pass",
                "0:010:0000 10:010:0100:no-ack 10:010:0100 20:010:0200 | | fail ack",
                "0:010:0000 10:010:01ee:wrong-crc 10:010:0100 20:010:0200 | | fail crc",
                "0:010:0000 10:010:0100:last-bit 10:010:0100 20:010:0200 | | pass"
            })
    void judges(String frames, String keys, String expected) throws IOException {
        Profile profile = profile("nodes: Ecu" + (keys == null ? "" : ", " + keys), "");

        assertThat(outcome(Judge.of(profile).judge(bus(frames)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0, 3, fail cycle-time", "1, 50, pass", "2, 3, pass", "2, 50, fail cycle-time", "3, 50, pass"})
    void theSendTypeSaysWhichLimitsHold(int type, int period, String expected) throws IOException {
        Profile profile = profile("nodes: Ecu", "BA_ \"GenMsgSendType\" BO_ 16 " + type + ";");

        assertThat(outcome(Judge.of(profile).judge(bus("0:010:0000 " + period + ":010:0100"))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "nodes: Ecv | | bus.yaml:2: nodes: unknown sending node 'Ecv'; did you mean 'Ecu'",
                "nodes: Far | | bus.yaml:3: counter: Fast is not judged",
                "watch: 1s | | bus.dbc:7: Wide does not fit in the 1 bytes of Broken. Mend it, or list Broken under 'except'",
                "except: Broken | BA_ \"GenMsgSendType\" BO_ 16 4; | unknown GenMsgSendType 'Odd'",
                "nodes: Ecu, other-ids: 9..1 | | larger identifier first"
            })
    void refuses(String keys, String moreDbc, String error) {
        assertThatThrownBy(() -> profile(keys, moreDbc == null ? "" : moreDbc))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(error);
    }

    @Test
    void labelsTheSignals() throws IOException {
        List<Annotation> labels = new ArrayList<>();
        Judge.of(profile("nodes: Ecu", "")).judge(bus("0:010:0305 10:010:04ff"), labels::add);

        assertThat(labels)
                .filteredOn(label -> label.row().equals("signals"))
                .extracting(Annotation::text)
                .containsExactly("Fast Count=3, Level=2.5 %", "Fast Count=4, Level=not available");
    }

    @Test
    void theDigestCoversTheDbc() throws IOException {
        String digest = ((FileProfile) profile("nodes: Ecu", "")).digest();

        assertThat(((FileProfile) profile("nodes: Ecu", "")).digest()).isEqualTo(digest);
        assertThat(((FileProfile) profile("nodes: Ecu", "CM_ \"changed\";")).digest())
                .isNotEqualTo(digest);
    }

    @Test
    void everyFdLengthIsSentAndRead() throws IOException {
        for (int length : List.of(12, 16, 20, 24, 32, 48, 64)) {
            Profile profile = profile("nodes: Ecu", "BO_ 2147483728 Long: " + length + " Ecu\n");
            byte[] data = new byte[length];
            new Random(length).nextBytes(data);

            assertThat(outcome(Judge.of(profile)
                            .judge(bus("0:010:0000 2:00000050:" + HexFormat.of().formatHex(data) + " 10:010:0100"))))
                    .isEqualTo("pass");
        }
    }

    @Test
    void theHealthyExamplePassesAndNoPartOfItFails() {
        Emulation emulation = new Emulation(new ProfileReader().read(EXAMPLE), Side.MASTER, null, 1, Map.of());
        Trace trace = emulation.run(Nanos.millis(700));

        assertThat(outcome(emulation.judge().judge(trace))).isEqualTo("pass");
        for (Trace part : Emulation.cuts(trace, 1, 100)) {
            assertThat(emulation.judge().judge(part).with(Verdict.FAIL))
                    .as("%s", part)
                    .isEmpty();
        }
    }

    @Test
    void eachRuleHasAFaultThatTripsIt() {
        Profile profile = new ProfileReader().read(EXAMPLE);

        assertThat(profile.faults().stream().flatMap(fault -> fault.trips().stream()))
                .containsAll(profile.rules());
        for (Fault fault : profile.faults()) {
            Emulation emulation = new Emulation(profile, Side.MASTER, fault, 1, fault.needs());
            assertThat(emulation
                            .judge()
                            .judge(emulation.run(Nanos.millis(500)))
                            .of(fault.trips().get(0))
                            .verdict())
                    .as(fault.name())
                    .isEqualTo(Verdict.FAIL);
        }
    }
}
