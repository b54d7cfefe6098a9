package dev.busbench.cli;

import static dev.busbench.cli.Schemas.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.dut.OnTarget;
import dev.busbench.dut.PartFault;
import dev.busbench.dut.PinFigure;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.testfile.internal.StepKind;
import dev.busbench.testfile.internal.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schema of test files against their reader. */
class TestSchemaTest {
    private static final String SCHEMA = "test.schema.json";
    private static final String GOOD = """
            version: 1
            console: {baud: 9600, newline: crlf, banner: '^boot$'}
            never: ['assert failed']
            allow: 'Guru'
            parameters: {level: 64, list: [1, 2]}
            buses:
              sensors: {profile: i2c, lines: {SCL: A5, SDA: A4}, set: {mode: standard}, dut: all, rate: 100kHz}
              adc: {profile: spi, lines: {CLK: D13, MOSI: D11, MISO: D12, CS: D10}}
              radio: {profile: spi, lines: {CLK: D13, MOSI: D11, MISO: D12, CS: D9}}
              scale: {profile: 'PROFILES/slip-scale.yaml'}
            parts:
              probe: {bus: sensors, address: 0x48, pointer-bytes: 2, registers: {0x00: [0x19, 0b1000], 2: 7}}
              memory: {bus: sensors, type: 24c02, address: 0x50}
              converter: {bus: adc, reply: [1, 2]}
              modem: {bus: radio, read-bit: 0}
            pools: {mac: {from: '02:00:00:00:00:00', to: '02:00:00:00:00:FF'}}
            keep-power: true
            tests:
              every step:
                - {expect: 'T=(?<t>\\d+)', within: 100ms, limits: {t: {min: 25, max: 26, unit: °C}}}
                - send: 64
                - send: ''
                - wait: 0.5 s
                - drive: {D2: low, D3: released, A0: 2.5V}
                - {level: {D4: high}, within: 0}
                - {measure: duty, line: D5, over: 1s, min: 24%, max: 26%, name: dimmer}
                - {written: {probe: [1, 0xFF]}, within: 1s}
                - {holds: {memory: {0x10: [3]}}, within: 1s}
                - set: {probe: {0: [4]}}
                - {fault: {probe: stretch}, for: 2ms}
                - {transfer: sensors, address: 8, write: [5], read: [6]}
                - reset: true
                - power: off
                - {on-target: unity, within: 1min}
                - {exit: 3, within: 1s}
                - allow: 'panic'
                - allow-restarts: true
                - power: on
                - {command: 'VOLT 3.3', instrument: supply}
                - {query: 'MEAS:CURR?', instrument: supply, name: idle, unit: A, min: 0, max: 200mA}
                - flash: true
                - frames: {scale: {send: weigh, keep: weight}}
                - {store: {chip id: '${t}'}, unique: true}
                - {draw: mac, name: second mac}
            """.replace(
                    "PROFILES", Path.of("../examples/profiles").toAbsolutePath().toString());

    @TempDir
    Path folder;

    private TestFile read(String text) throws IOException {
        return new TestFile(Files.writeString(folder.resolve("t.yaml"), text), "t");
    }

    private static List<String> names(Enum<?>... values) {
        return Stream.of(values).map(Names::of).toList();
    }

    @Test
    void aFileWithEveryStepSuitsBoth() throws IOException {
        assertThat(Stream.of(StepKind.values()))
                .allSatisfy(kind -> assertThat(GOOD).containsPattern("- \\{?" + kind.key() + ":"));
        assertThat(read(GOOD).tests()).hasSize(1);
        assertThat(Schemas.objections(SCHEMA, GOOD)).isEmpty();
    }

    @Test
    void theSchemaHasTheReadersStepsAndTheKeysOfEach() throws IOException {
        JsonNode schema = Schemas.read(SCHEMA);
        JsonNode step = schema.at("/$defs/step");

        assertThat(schema.get("properties").fieldNames()).toIterable().hasSameElementsAs(TestFile.KEYS);
        assertThat(step.get("anyOf"))
                .map(one -> one.at("/required/0").asText())
                .hasSameElementsAs(names(StepKind.values()));
        assertThat(step.get("properties").fieldNames())
                .toIterable()
                .hasSameElementsAs(Stream.of(StepKind.values())
                        .flatMap(kind -> Stream.of(kind.keys()))
                        .toList());
        for (StepKind kind : StepKind.values()) {
            assertThat(texts(step.at("/dependentSchemas/" + kind.key() + "/propertyNames/enum")))
                    .containsExactlyInAnyOrder(kind.keys());
        }
        assertThat(texts(step.at("/properties/measure/enum"))).isEqualTo(names(PinFigure.values()));
        assertThat(texts(step.at("/properties/on-target/enum"))).isEqualTo(names(OnTarget.Framework.values()));
        assertThat(texts(step.at("/properties/fault/additionalProperties/enum")))
                .isEqualTo(names(PartFault.values()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/properties/console|baud: 9600",
                "/$defs/bus|dut: all",
                "/$defs/part|read-bit: 0",
                "/$defs/limits|min: 25"
            })
    void eachSectionHasTheReadersKeysAndNoOthers(String pointer, String key) throws IOException {
        String text = GOOD.replace(key, "zzzz: 1");

        Schemas.assertSameKeys(SCHEMA, pointer, () -> read(text));
        assertThat(Schemas.objections(SCHEMA, text)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "version: 1|version: 2",
                "- send: 64|- send",
                "- send: 64|- within: 1s",
                "- send: 64|- {send: a, wait: 1s}",
                "- send: 64|- {send: a, within: 1s}",
                "- send: 64|- send: [a]",
                "wait: 0.5 s|wait: 5",
                "D2: low|D2: off",
                "D4: high|D4: released",
                "measure: duty|measure: jitter",
                "over: 1s, min|min",
                "[1, 0xFF]|[1, 256]",
                "address: 0x48|address: 0x90",
                "{0: [4]}|{0: []}",
                "{0: [4]}|{first: [4]}",
                "reset: true|reset: false",
                "exit: 3|exit: -1",
                "bus: adc, reply|reply",
                "every step:|'none: []\n  every step:'"
            })
    void bothRefuseAMistake(String good, String bad) throws IOException {
        String text = GOOD.replace(good, bad);

        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining("t.yaml:");
        assertThat(Schemas.objections(SCHEMA, text)).isNotEmpty();
    }
}
