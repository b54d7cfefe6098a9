package dev.busbench.profiles.declared.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.config.internal.Yaml;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameCutter;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.profiles.declared.internal.framing.WireFraming;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {
    private static final String BYTES = "messages: {any: {kind: 0x5A, data: bytes, crc: crc-16/modbus}}\n";
    private static final String TEXT = "messages: {any: {kind: word, data: rest}}\n";

    @TempDir
    Path folder;

    private static WireFraming framing(String yaml) {
        return WireFraming.read(Yaml.parse(Path.of("framing"), yaml));
    }

    private static int[] hex(String text) {
        return FileSyntax.hexBytes(text).stream().mapToInt(Long::intValue).toArray();
    }

    /** From RFC 1055, RFC 1662, the paper on COBS and the Modbus serial line guide. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    slip                          | 01 C0 DB DC    | C0 01 DB DC DB DD DC C0
    hdlc                          | 7E 7D 03       | 7E 7D 5E 7D 5D 03 7E
    {type: hdlc, escaped: [0x11]} | 11 13          | 7E 7D 31 13 7E
    cobs                          | 00             | 01 01 00
    cobs                          | 11 22 00 33    | 03 11 22 02 33 00
    cobs                          | 11 00 00 00    | 02 11 01 01 01 00
    hex                           | 5B 01          | 3A 35 42 30 31 0D 0A
    """)
    void knownFrames(String yaml, String frame, String wire) {
        assertThat(framing(yaml).wrap(hex(frame))).containsExactly(hex(wire));
    }

    @Test
    void aFullCobsBlockHasNoZeroAfterIt() {
        assertThat(framing("cobs").wrap(IntStream.rangeClosed(1, 254).toArray()))
                .hasSize(256)
                .startsWith(0xFF)
                .endsWith(0xFE, 0);
        assertThat(framing("cobs").wrap(IntStream.rangeClosed(1, 255).toArray()))
                .hasSize(258)
                .endsWith(0xFE, 2, 0xFF, 0);
    }

    private static Stream<String> framings() {
        return Stream.of(
                "slip",
                "cobs",
                "hdlc",
                "{type: hdlc, flag: 0xAA, escape: 0x55, xor: 1, escaped: [0, 0x11]}",
                "hex",
                "{type: text, start: $, checksum: crc-16/xmodem}",
                "{type: text, start: '>', end: lf, separator: ' ', checksum: crc-16/xmodem, mark: '#', over: line}");
    }

    private DeclaredProfile profile(String framing) throws IOException {
        return (DeclaredProfile) Wires.profile(
                folder, Wires.UART + "framing: " + framing + "\n" + (framing.contains("text") ? TEXT : BYTES));
    }

    /** Half of the bytes are those that some framing has a use for. */
    private static List<Long> payload(Random random, boolean isText, int most) {
        int[] special = {0, 0xC0, 0xDB, 0xDC, 0x7E, 0x7D, 0xAA, 0x55, 0x11};
        boolean isPlain = random.nextInt(4) == 0;
        return random.ints(random.nextInt(most), 1, 256)
                .mapToObj(value -> (long)
                        (isText
                                ? "az09,. -".charAt(value % 8)
                                : isPlain || random.nextBoolean() ? value : special[value % special.length]))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("framings")
    void framesComeBackAsTheyWereSent(String yaml) throws IOException {
        Layout layout = profile(yaml).catalog().message("any");
        Random random = new Random(1);
        List<List<Long>> sent = new ArrayList<>();
        List<List<Long>> read = new ArrayList<>();
        FrameCutter cutter = framing(yaml)
                .inStep(
                        List.of(layout),
                        frame -> read.add(frame.read(Side.SLAVES, List.of())
                                .orElseThrow()
                                .values()
                                .get("data")));
        for (int i = 0; i < 300; i++) {
            sent.add(payload(random, yaml.contains("text"), 700));
            for (int value : framing(yaml).wrap(new FrameContent(layout, Map.of("data", sent.get(i))).encode())) {
                cutter.add(new TimedByte(0, 0, value, Side.SLAVES, true));
            }
        }
        assertThat(read).isEqualTo(sent);
    }

    @ParameterizedTest
    @MethodSource("framings")
    void aDamagedFrameCostsOnlyItself(String yaml) throws IOException {
        Layout layout = profile(yaml).catalog().message("any");
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            List<int[]> frames = IntStream.range(0, 3)
                    .mapToObj(i -> new FrameContent(layout, Map.of("data", payload(random, yaml.contains("text"), 12)))
                            .encode())
                    .toList();
            List<List<Integer>> wires = frames.stream()
                    .<List<Integer>>map(frame -> new ArrayList<>(
                            IntStream.of(framing(yaml).wrap(frame)).boxed().toList()))
                    .toList();
            List<Integer> damaged = wires.get(1);
            int at = random.nextInt(damaged.size());
            switch (round % 3) {
                case 0 -> damaged.set(at, damaged.get(at) ^ 1 << random.nextInt(8));
                case 1 -> damaged.remove(at);
                default -> damaged.subList(at, damaged.size()).clear();
            }
            List<int[]> sound = new ArrayList<>();
            FrameCutter cutter =
                    framing(yaml).inStep(List.of(layout), frame -> sound.add(frame.isSound() ? frame.values() : null));
            wires.forEach(wire -> wire.forEach(value -> cutter.add(new TimedByte(0, 0, value, Side.SLAVES, true))));
            assertThat(sound).as("%s", wires).startsWith(frames.get(0)).endsWith(frames.get(2));
            assertThat(sound.stream().filter(Objects::nonNull).count()).isLessThanOrEqualTo(3);
        }
    }

    @ParameterizedTest
    @MethodSource("framings")
    void healthyTrafficNeverFailsWhereverItIsCut(String yaml) throws IOException {
        DeclaredProfile profile = profile(yaml);
        Random random = new Random(3);
        Wires wires = new Wires();
        for (int i = 0; i < 12; i++) {
            wires.at(1 + 10 * i);
            for (int burst = 0; burst < 2; burst++) {
                wires.rx(framing(yaml)
                        .wrap(new FrameContent(
                                        profile.catalog().message("any"),
                                        Map.of("data", payload(random, yaml.contains("text"), 12)))
                                .encode()));
            }
        }
        assertThat(wires.judge(profile).transactions()).isEqualTo(24);
        for (Trace cut : Emulation.cuts(wires.trace(), 4, 500)) {
            assertThat(Emulation.objections(Judge.of(profile).judge(cut)))
                    .as("%s", cut)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"slip", "cobs", "hdlc", "hex", "text"})
    void aFrameWithNoEndIsRefusedAtItsSize(String type) throws IOException {
        Judgement judgement =
                new Wires().at(0.05).rx("A".repeat(500)).judge(profile("{type: " + type + ", longest: 40}"));
        assertThat(Emulation.objections(judgement))
                .singleElement()
                .asString()
                .contains("message-format", "have no end within 40 bytes");
    }

    @Test
    void aCaptureMayOpenWithinAFrameThatTrickles() throws IOException {
        DeclaredProfile profile = profile("cobs");
        int[] frame = framing("cobs")
                .wrap(new FrameContent(profile.catalog().message("any"), Map.of("data", List.of(1L, 2L))).encode());
        Wires wires = new Wires();
        for (int i = 2; i < 2 * frame.length; i++) {
            wires.at(i).rx(frame[i % frame.length]);
        }
        assertThat(wires.judge(profile).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aLastFrameThatBreaksOffFailsOnceItsTimeIsUp() throws IOException {
        Profile profile = profile("{type: text, start: $, checksum: xor8}");
        assertThat(new Wires().rx("$AB*03\r\n$AB").at(50).judge(profile).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(Emulation.objections(new Wires().rx("$AB*03\r\n$AB").at(200).judge(profile)))
                .singleElement()
                .asString()
                .contains("break off");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    $GPGLL,4916.45,N,12311.12,W,225444,A*31+ |
    !AIVDM,1,1,,A,13aG?P0P,0*0D+ |
    $PMTK001,604,3*32+                       |
    $GPGLL,4916.45,N,12311.12,W,225444,A*30+ | message-checksum 1
    $GPGLL,4916.45,N,12311.12,W,225444,A+    | message-format 1
    $GPGLL,4916.45,N,12311.12,W,225444,A*3+  | message-format 1
    $GPGLL,4916.45,N,12311.12,W,225444,A*31  | message-format 1
    $GPGLL,4916.45,N,123                     | message-format 1
    $,*2C+                                   | message-format 1
    GPGLL,4916.45,N,12311.12,W,225444,A*31+  | message-format 1
    """)
    void theNmeaExample(String sentence, String failure) {
        Profile nmea = Profiles.read(Path.of("../examples/profiles/nmea-0183.yaml"));
        Trace trace = new Wires()
                .at(0)
                .rx("1,N*4F+$AB*03+".concat(sentence).concat("$AB*03+").replace("+", "\r\n"))
                .trace();
        Judgement judgement =
                Judge.of(nmea).settings(nmea.defaults().with("baud", "100000")).judge(trace);
        assertThat(Wires.failures(judgement))
                .isEqualTo(Stream.ofNullable(failure).toList());
        assertThat(judgement.transactions()).isEqualTo(3);
    }
}
