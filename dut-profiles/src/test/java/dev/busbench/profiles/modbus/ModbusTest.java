package dev.busbench.profiles.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.profiles.Emulation;
import dev.busbench.profiles.modbus.internal.ModbusProfile;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Side;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModbusTest {
    private static final ModbusProfile PROFILE = new ModbusProfile();

    @TempDir
    Path folder;

    private Path map(String text) throws IOException {
        return Files.writeString(folder.resolve("map.yaml"), text);
    }

    @Test
    void aKnownFrameHasItsCrcAndNoSingleBitErrorKeepsIt() {
        int[] bytes = ModbusCodec.encode(ModbusFrame.read(0x11, ModbusTable.HOLDING, 0x6B, 3));

        assertThat(bytes).containsExactly(0x11, 3, 0, 0x6B, 0, 3, 0x76, 0x87);
        for (int bit = 0; bit < 8 * bytes.length; bit++) {
            int[] damaged = bytes.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            assertThat(ModbusCodec.isSound(damaged)).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "9600, even, 1, false, 1",
        "19200, none, 2, true, 2",
        "115200, odd, 1, true, 1",
        "115200, none, 1, false, 2"
    })
    void healthyTrafficPassesWhereverItIsCut(String baud, String parity, String stop, String invert, String wires) {
        Emulation emulation = new Emulation(
                PROFILE,
                Side.MASTER,
                null,
                baud.hashCode(),
                Map.of(
                        "baud",
                        baud,
                        "parity",
                        parity,
                        "stop",
                        stop,
                        "invert",
                        invert,
                        "wires",
                        wires,
                        "servers",
                        "1,247",
                        "reply-within",
                        "20ms"));
        Trace trace = emulation.run(Nanos.millis(700));

        assertThat(emulation.judge().judge(trace).transactions()).isGreaterThan(8);
        assertThat(Emulation.objections(emulation.judge().judge(Emulation.sampled(trace, 1000))))
                .isEmpty();
        for (Trace cut : Emulation.cuts(trace, 1, 200)) {
            assertThat(Emulation.objections(emulation.judge().judge(cut)))
                    .as("from %d to %d", cut.start(), cut.end())
                    .isEmpty();
        }
    }

    @Test
    void aCaptureOfTheRequestsAloneFailsAndSaysHowToMapTheReplies() {
        Emulation emulation = new Emulation(PROFILE, Side.MASTER, null, 1, Map.of("wires", "2"));
        Trace both = emulation.run(Nanos.millis(400));
        int bus = both.channels().stream().map(Channel::name).toList().indexOf("BUS");
        TraceRecorder requests = new TraceRecorder(List.of(Channel.exact("BUS")));
        both.stream((time, channel, level) -> {
            if (channel == bus) {
                requests.change(time, 0, level);
            }
        });

        assertThat(Emulation.objections(Judge.of(PROFILE).judge(requests.traceUntil(both.end()))))
                .singleElement()
                .asString()
                .contains("reply-time", "--map REPLY=");
    }

    @Test
    void aReplyWhoseCrcEndsInZeroIsNotTakenForAShorterRequest() throws IOException {
        int value = IntStream.range(0, 0x10000)
                .filter(low ->
                        ModbusCodec.encode(new ModbusFrame(1, 3, List.of(4, 0, 0, low >> 8, low & 0xFF)))[8] == 0)
                .findFirst()
                .orElseThrow();
        Path map = map("version: 1\npoints: {a: {table: holding, address: 0, type: uint32, min: " + value + "}}");
        Emulation emulation = new Emulation(PROFILE, Side.SLAVES, null, 1, Map.of("map", map.toString()));

        assertThat(emulation.harness(ModbusClient.class).read(1, ModbusTable.HOLDING, 0, 2))
                .hasValue(List.of(0, value));
        Judgement judgement = emulation.judge().judge(emulation.run(Nanos.seconds(1)));
        assertThat(Emulation.objections(judgement)).isEmpty();
        assertThat(judgement.transactions()).isOne();
    }

    @Test
    void theClientSendsNoWriteThatTheMapDoesNotAllow() throws IOException {
        Path map =
                map("version: 1\npoints: {a: {table: holding, address: 5, write: 1}, b: {table: holding, address: 6}}");
        Emulation emulation = new Emulation(PROFILE, Side.SLAVES, null, 1, Map.of("map", map.toString()));
        ModbusClient client = emulation.harness(ModbusClient.class);

        for (ModbusFrame refused : List.of(
                ModbusFrame.write(1, ModbusFunction.WRITE_REGISTER, 6, List.of(1)),
                ModbusFrame.write(1, ModbusFunction.WRITE_REGISTERS, 5, List.of(1, 1)),
                ModbusFrame.write(1, ModbusFunction.WRITE_COIL, 5, List.of(1)),
                ModbusFrame.write(0, ModbusFunction.WRITE_REGISTER, 5, List.of(1)),
                new ModbusFrame(1, 23, List.of(0, 5, 0, 1, 0, 6, 0, 1, 2, 0, 1)),
                new ModbusFrame(1, 8, List.of(0, 1, 0, 0)))) {
            assertThatThrownBy(() -> client.send(refused)).hasMessageContaining("does not allow");
            assertThatThrownBy(() -> client.sendWithWrongCrc(refused)).hasMessageContaining("does not allow");
        }
        assertThat(client.send(ModbusFrame.write(1, ModbusFunction.WRITE_REGISTER, 5, List.of(1))))
                .isPresent();
        assertThat(emulation.judge().judge(emulation.run(Nanos.seconds(1))).transactions())
                .isOne();
    }

    @Test
    void function23WritesBeforeItReadsAndNothingIfItIsRefused() throws IOException {
        Path map = map("version: 1\npoints: {a: {table: holding, address: 5, write: 1, servers: 255}}");
        Emulation emulation =
                new Emulation(PROFILE, Side.SLAVES, null, 1, Map.of("map", map.toString(), "servers", "255"));
        ModbusClient client = emulation.harness(ModbusClient.class);

        assertThat(client.send(new ModbusFrame(255, 23, List.of(0, 5, 0, 1, 0, 5, 0, 1, 2, 0, 7))))
                .hasValue(new ModbusFrame(255, 23, List.of(2, 0, 7)));
        assertThat(client.send(new ModbusFrame(255, 23, List.of(0, 5, 0, 2, 0, 5, 0, 1, 2, 0, 8))))
                .hasValueSatisfying(reply -> assertThat(reply.isException(2)).isTrue());
        assertThat(client.read(255, ModbusTable.HOLDING, 5, 1)).hasValue(List.of(7));
        assertThat(Emulation.objections(emulation.judge().judge(emulation.run(Nanos.seconds(1)))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "int16, false, 65533, 0, -0.3",
        "uint32, true, 3, 1, 6553.9",
        "int32, false, 65535, 65534, -0.2",
        "float32, false, 16800, 0, 2"
    })
    void registersMakeTheNumberThatTheirTypeSays(String type, boolean lowFirst, int first, int second, double value)
            throws IOException {
        RegisterPoint point = RegisterMapFile.read(
                        map("version: 1\npoints: {a: {table: input, address: 010, scale: 0.1, type: " + type
                                + ", low-word-first: " + lowFirst + "}}"))
                .points()
                .get(0);

        assertThat(point.address()).isEqualTo(10);
        assertThat(point.value(List.of(first, second)).value()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "table: input, address: 0, write: 1 | only a coil",
                "table: coil, address: 0, write: 2 | write",
                "table: input, adress: 0 | address",
                "table: input, address: 0, min: 2, max: 1 | below min",
                "table: input, address: 0, min: no | not a number"
            })
    void aWrongPointNamesItsLine(String keys, String message) throws IOException {
        Path map = map("version: 1\npoints:\n  a: {" + keys + "}\n");

        assertThatThrownBy(() -> RegisterMapFile.read(map))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("map.yaml:3")
                .hasMessageContaining(message);
    }
}
