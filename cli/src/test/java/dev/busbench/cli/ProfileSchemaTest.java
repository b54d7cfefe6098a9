package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schema against the reader, and the reader against what YAML would guess. */
class ProfileSchemaTest {
    private static final String SCHEMA = "profile.schema.json";
    private static final String GOOD = """
            version: 1
            name: probe
            uart: {baud: 19200}
            requests:
              ask: {sync: 0xA5, address: u8, command: 0x10, crc: crc-8}
            replies:
              tell: {sync: 0x5A, address: u8, level: {type: u16}, crc: crc-8}
            exchanges: {ask: tell}
            devices: {field: address, addresses: [1]}
            rules:
              low: {allowed: tell.level, max: 5}
            tests:
              one: {send: ask, measure: {level: {max: 4}}}
            """;

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("p.yaml"), text);
    }

    private static Cli check(Path profile) {
        return Cli.run(
                "check",
                "../examples/captures/tank-good.vcd",
                "--profile",
                profile,
                "--map",
                "TX=D0",
                "--map",
                "RX=D1");
    }

    @Test
    void everyExampleSuitsBoth() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples/profiles"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(examples).isNotEmpty();
            for (Path example : examples) {
                assertThat(Schemas.objections(SCHEMA, Files.readString(example)))
                        .as("%s", example)
                        .isEmpty();
                Cli.run("profiles", example).exits(0);
            }
        }
    }

    /** The reader lists its keys when it meets one that it does not know. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|name: probe|zzzz: 1",
                "/properties/uart|baud: 19200|zzzz: 1",
                "/properties/spi|uart: {baud: 19200}|spi: {zzzz: 1}",
                "/properties/i2c|uart: {baud: 19200}|i2c: {zzzz: 1}",
                "/properties/devices|field: address|zzzz: 1",
                "/properties/parameters/additionalProperties/anyOf/1|name: probe|parameters: {p: {zzzz: 1}}",
                "/properties/exchanges/additionalProperties/anyOf/1|ask: tell|ask: {zzzz: 1}",
                "/$defs/field|type: u16|zzzz: 1",
                "/$defs/framing|name: probe|framing: {zzzz: 1}",
                "/$defs/crc|type: u16|checksum: {zzzz: 1}",
                "/$defs/rule|max: 5|zzzz: 1",
                "/$defs/step|send: ask|zzzz: 1",
                "/$defs/step/properties/measure/additionalProperties|max: 4|zzzz: 1"
            })
    void theSchemaHasTheReadersKeysAndNoOthers(String pointer, String good, String bad) throws IOException {
        String text = GOOD.replace(good, bad);
        assertSameKeys(pointer, text);
    }

    @Test
    void theSameHoldsForCan() throws IOException {
        assertSameKeys("/properties/can", "version: 1\ncan: {zzzz: 1}\n");
    }

    private void assertSameKeys(String pointer, String text) throws IOException {
        String error = Cli.run("profiles", write(text)).exits(2).err();
        JsonNode keys = Schemas.read(SCHEMA).at(Objects.toString(pointer, "") + "/properties");

        assertThat(error).contains("unknown key 'zzzz'");
        assertThat(keys.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        error.strip().replaceFirst("(?s).*Known: ", "").split(", "));
        assertThat(Schemas.objections(SCHEMA, text)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "max: 5|max: 0x11|1|at most 17",
                "max: 5|max: 010|1|at most 10",
                "max: 5|max: 1e3|1|at most 1000",
                "max: 5|max: no|2|p.yaml:11: max: 'no'",
                "name: probe|name: 010|1|010",
                "baud: 19200|invert: 010|2|p.yaml:3: invert: '010'",
                "baud: 19200|gap: 1e3|2|p.yaml:3: gap: '1e3'",
                "baud: 19200|baud: 0x11|2|p.yaml:3: baud: '0x11'",
                "[1]|[no]|2|p.yaml:9: addresses: 'no'",
                "[1]|[1e3]|2|p.yaml:9: addresses: '1e3'"
            })
    void aScalarMeansWhatItsFieldSaysOrIsRefusedWithItsLine(String good, String typed, int exit, String shown)
            throws IOException {
        Cli run = check(write(GOOD.replace(good, typed))).exits(exit);

        assertThat(run.out() + run.err()).contains(shown);
    }

    @Test
    void aLegacyCodePageIsNotGuessed() throws IOException {
        Path file = folder.resolve("p.yaml");

        Files.writeString(
                file, "# Füllstand\n" + GOOD.replace("u16", "u16, unit: °C"), Charset.forName("windows-1252"));
        assertThat(check(file).exits(1).out()).contains("5 °C");

        Files.writeString(file, GOOD.replace("name: probe", "summary: Уровень"), Charset.forName("windows-1251"));
        assertThat(Cli.run("profiles", file).exits(2).err()).contains("p.yaml:2: summary:", "save the file as UTF-8");
    }
}
