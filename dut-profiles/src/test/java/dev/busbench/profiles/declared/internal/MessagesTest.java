package dev.busbench.profiles.declared.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.checksum.Crc;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.declared.internal.frame.Checksum;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Side;
import dev.busbench.rule.StartUp;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    private static final String SENSOR = Wires.UART + """
    requests: {ask: {sync: 0xA1, pad: {type: bytes, size: 3}}}
    replies: {tell: {sync: 0xB1, value: u8}}
    messages:
      tick: {sync: 0xC1, kind: 0x01, count: u8}
      other: {sync: 0xC1, kind: u8, data: bytes}
    exchanges: {ask: tell}
    rules:
      in-time: {reply-within: 2ms}
      rate: {period: tick, min: 9ms, max: 11ms}
      steady: {jitter: tick, max: 500us}
      none-lost: {counter: tick.count}
    """;

    @TempDir
    Path folder;

    /** Each is a time in milliseconds with a count, or with bytes of its own; the last is the capture's end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    5=FE 15=FF 25=00 35.2=01 44       |
    5=01 15=02 25=04 35=05 40         | none-lost 1
    5=01 15=02 25=02 35=03 40         | none-lost 1
    5=01 15=02 25.8=03 36.6=04 40     | steady 1
    5=01 17=02 29=03 35               | rate 2
    5=01 13=02 20                     | rate 1
    5=01 15=02 27                     | rate 1
    5=C10200 15=C10200 20             | rate 1
    5=C10200 17=01 27=02 30           | rate 1
            5=01 15=C1010200 25=03 35=04 40   | message-format 1
    5=01 15=02 18=B107 25=03 30       | reply-matches 1
    """)
    void eachRuleCatchesItsOwn(String script, String failure) throws IOException {
        Wires wires = new Wires();
        for (String event : script.split(" +")) {
            String[] parts = event.split("=");
            wires.at(Double.parseDouble(parts[0]));
            if (parts.length > 1) {
                wires.rx(FileSyntax.hexBytes((parts[1].length() == 2 ? "C101" : "") + parts[1]).stream()
                        .mapToInt(Long::intValue)
                        .toArray());
            }
        }
        assertThat(Wires.failures(wires.judge(Wires.profile(folder, SENSOR))))
                .isEqualTo(Stream.ofNullable(failure).toList());
    }

    @Test
    void aCaptureThatIsTooShortForAPeriodIsInconclusive() throws IOException {
        assertThat(new Wires()
                        .at(5)
                        .rx(0xC1, 2, 0)
                        .at(9)
                        .judge(Wires.profile(folder, SENSOR))
                        .verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aFrameWithNoEndDoesNotExcuseAMessageThatStopped() throws IOException {
        Profile profile = Wires.profile(
                folder,
                Wires.UART
                        + "framing: cobs\nmessages: {tick: {data: bytes}}\nrules: {rate: {period: tick, max: 11ms}}");
        Wires wires = new Wires().at(5).rx(2, 1, 0).at(15).rx(2, 1, 0);
        IntStream.range(0, 30).forEach(i -> wires.at(25 + 10 * i).rx(2, 1));
        assertThat(Wires.failures(wires.judge(profile))).containsExactly("rate 1");
    }

    @Test
    void aReplyCannotComeBeforeItsRequestHasEnded() throws IOException {
        Profile profile = Wires.profile(folder, Wires.UART + """
    framing: cobs
    requests: {ask: {kind: [1, 2, 3, 4, 5, 6]}}
    replies: {ok: {kind: 9}}
    exchanges: {ask: ok}
    rules: {in-time: {reply-within: 2ms}}
    """);
        Wires wires =
                new Wires().at(5).tx(7, 1, 2, 3, 4, 5, 6, 0).at(5.1).rx(2, 9, 0).at(20);
        assertThat(Wires.failures(wires.judge(profile))).containsExactly("reply-matches 1", "in-time 1");
    }

    @Test
    void aCatchAllHidesNoMalformedReply() throws IOException {
        Profile profile = Wires.profile(folder, Wires.UART + """
    framing: cobs
    requests: {ask: {kind: 1}}
    replies: {tell: {kind: 2, value: u8}}
    messages: {other: {data: bytes}}
    exchanges: {ask: tell}
    """);
        assertThat(Wires.failures(
                        new Wires().tx(2, 1, 0).at(3).rx(4, 2, 7, 7, 0).judge(profile)))
                .containsExactly("message-format 1");
    }

    @Test
    void aMessageThatWasUnderWayAnswersNoPoll() throws IOException {
        Profile profile = Wires.profile(folder, Wires.UART + """
    requests: {poll: {sync: [1, 2, 3, 4]}}
    messages: {level: {sync: 0xC1, value: u32}}
    exchanges: {poll: level}
    rules: {in-time: {reply-within: 2ms}}
    """);
        assertThat(Wires.failures(new Wires()
                        .at(5)
                        .tx(1, 2, 3, 4)
                        .at(5.1)
                        .rx(0xC1, 0, 0, 0, 0)
                        .at(20)
                        .judge(profile)))
                .containsExactly("in-time 1");
    }

    @ParameterizedTest
    @CsvSource({"18, ", "30, rate 1"})
    void aBoardThatIsOffOwesNothingButWhatWasOverdue(long offAt, String failure) throws IOException {
        Trace wires = new Wires()
                .at(5)
                .rx(0xC1, 1, 1)
                .at(15)
                .rx(0xC1, 1, 2)
                .at(105)
                .rx(0xC1, 1, 0)
                .at(110)
                .trace();
        TraceRecorder noted = new TraceRecorder(wires.channels());
        Deque<Long> notes = new ArrayDeque<>(List.of(1L, 2L, Nanos.millis(offAt), Nanos.millis(100)));
        wires.stream((time, channel, level) -> {
            while (!notes.isEmpty() && notes.element() < time) {
                noted.note(notes.remove(), new StartUp(notes.size() % 2 == 1));
            }
            noted.change(time, channel, level);
        });
        Judgement judgement =
                Judge.of(Wires.profile(folder, SENSOR)).dut(Side.SLAVES).live().judge(noted.traceUntil(wires.end()));
        assertThat(Wires.failures(judgement))
                .isEqualTo(Stream.ofNullable(failure).toList());
    }

    @Test
    void aMessageMayOverlapARequestAndComeBeforeItsReply() throws IOException {
        Profile profile = Wires.profile(folder, SENSOR);
        Wires wires = new Wires().at(5).tx(0xA1, 0, 0, 0).at(5.25).rx(0xC1, 1, 7);
        assertThat(Wires.failures(wires.at(9).judge(profile)))
                .as("the message is no reply")
                .containsExactly("in-time 1");

        Judgement judgement = wires.at(6.5).rx(0xB1, 9).at(15.25).rx(0xC1, 1, 8).judge(profile);
        assertThat(Emulation.objections(judgement)).isEmpty();
        assertThat(judgement.transactions()).isEqualTo(3);
        Map<String, Integer> rows = new HashMap<>();
        Judge.of(profile).judge(wires.trace(), label -> rows.merge(label.row(), 1, Integer::sum));
        assertThat(rows).containsEntry("TX bytes", 4).containsEntry("RX bytes", 8);
    }

    @Test
    void oneDirectionIsCheckedByItself() throws IOException {
        Profile profile = Wires.profile(folder, SENSOR + "  low: {allowed: tell.value, max: 8}\n");
        Trace both = new Wires()
                .at(5)
                .rx(0xB1, 8)
                .at(7)
                .rx(0xB1, 9)
                .at(9)
                .tx(0xA1, 0, 0, 0)
                .at(12)
                .trace();
        Judgement replies = Judge.of(profile)
                .settings(profile.defaults().with("only", "rx"))
                .judge(both);
        assertThat(Wires.failures(replies)).containsExactly("low 1");
        assertThat(replies.with(Verdict.NOT_OBSERVED))
                .map(result -> result.rule().id())
                .contains("in-time", "reply-matches", "request-format");
        assertThat(Judge.of(profile)
                        .settings(profile.defaults().with("only", "TX"))
                        .judge(both)
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    f32                                    | 0.1                  | 3DCCCCCD
    f32le                                  | -2                   | 000000C0
    f64                                    | 1.5                  | 3FF8000000000000
    u64                                    | 18446744073709551615 | FFFFFFFFFFFFFFFF
    i64le                                  | -9223372036854775807 | 0100000000000080
    u40                                    | 4294967296           | 0100000000
    bcd16                                  | 1209                 | 1209
    {type: bcd16le, scale: 0.1}            | 120.9                | 0912
    {type: string, size: 4}                | é1                   | C3A93100
    string                                 | ok                   | 6F6B
    {type: u8, names: {2: running}}        | running              | 02
    """)
    void valuesGoOnTheWireAndComeBack(String type, String value, String wire) throws IOException {
        Layout layout = ((DeclaredProfile)
                        Wires.profile(folder, Wires.UART + "messages: {m: {sync: 1, f: " + type + "}}"))
                .catalog()
                .message("m");
        FrameField field = layout.field("f");
        int[] frame = new FrameContent(layout, Map.of("f", field.parse(value))).encode();
        assertThat(IntStream.of(frame).mapToObj(Hex::digits).collect(Collectors.joining()))
                .isEqualTo("01" + wire);
        assertThat(field.plain(layout.decode(frame).values().get("f"))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    f32                             | , max: 0.1              | 3DCCCCCD         |
    f32                             | , max: 0.1              | 3DCCCCCE         | ok 1
    f32                             | , min: 0                | 7FC00000         | ok 1
    f32                             | , min: 0                | 7F800000         | ok 1
    f32                             | , values: [0]           | 80000000         |
    u64                             | , max: 5                | 8000000000000000 | ok 1
    u64                             | , max: 1e18             | 0DE0B6B3A7640001 | ok 1
    bcd8                            | , max: 99               | 1A               | message-format 1
    {type: u8, names: {1: a}}       | ''                      | 02               | ok 1
    {type: string, size: 2}         | , values: [A, BC]       | 4100             |
    {type: string, size: 2}         | , values: [A, BC]       | 4200             | ok 1
    """)
    void limitsAreExact(String type, String limits, String wire, String failure) throws IOException {
        Profile profile = Wires.profile(
                folder,
                Wires.UART + "messages: {m: {sync: 1, f: " + type + "}}\nrules: {ok: {allowed: m.f" + limits + "}}");
        Judgement judgement = new Wires()
                .rx(FileSyntax.hexBytes("01" + wire).stream()
                        .mapToInt(Long::intValue)
                        .toArray())
                .judge(profile);
        assertThat(Wires.failures(judgement))
                .isEqualTo(Stream.ofNullable(failure).toList());
        assertThat(judgement.transactions()).isOne();
    }

    /** A UBX poll, the usual example of Fletcher-16, the Modbus guide's LRC, and the catalogue's check value. */
    @ParameterizedTest
    @CsvSource({
        "fletcher-8, 0A040000, 0x0E34",
        "fletcher-16, 6162636465, 0xC8F0",
        "lrc, F7031389000A, 0x60",
        "smbus-pec, 313233343536373839, 0xF4"
    })
    void checksums(String name, String bytes, long sum) {
        assertThat(Checksum.named(name)
                        .of(FileSyntax.hexBytes(bytes).stream()
                                .mapToInt(Long::intValue)
                                .toArray()))
                .isEqualTo(sum);
    }

    @Test
    void pecCoversTheAddressesAndTheCommand() {
        Profile battery = Profiles.read(Path.of("src/test/resources/declared/smbus-battery.yaml"));
        Emulation emulation = new Emulation(battery, Side.MASTER, null, 1, Map.of());
        Trace trace = emulation.run(Nanos.millis(20));
        List<String> bytes = new ArrayList<>();
        Judge.of(battery).judge(trace, label -> bytes.add(label.row().equals("bytes") ? label.text() : ""));
        Crc crc = Crc.plain(8, 0x07, 0);
        assertThat(String.join("", bytes))
                .contains(
                        "095C2B%02X".formatted(crc.of(0x16, 0x09, 0x17, 0x5C, 0x2B)),
                        "012C01%02X".formatted(crc.of(0x16, 0x01, 0x2C, 0x01)));
        for (Trace cut : Emulation.cuts(trace, 5, 300)) {
            assertThat(Emulation.objections(Judge.of(battery).judge(cut)))
                    .as("%s", cut)
                    .isEmpty();
        }
    }
}
