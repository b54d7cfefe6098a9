package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.fixtures.internal.physical.BenchFile;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.run.internal.BenchSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchFileTest {
    private static final String SCHEMA = "bench.schema.json";
    private static final String GOOD = """
            version: 1
            profile: uart-packet-net
            parameters: {nodes: [010, 0x11]}
            ports:
              rs485: {path: /nowhere/tty, echo: no}
            lines:
              BUS: {port: rs485}
            """;

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("bench.yaml"), text);
    }

    @Test
    void eachProfileHasAnExampleThatTheReaderAndTheSchemaAccept() throws IOException {
        for (Profile profile : Profiles.all()) {
            Path example = Path.of("../examples/benches", profile.name() + ".yaml");

            assertThat(BenchSource.find().load(example).profile().map(Profile::name))
                    .hasValue(profile.name());
            assertThat(Schemas.objections(SCHEMA, Files.readString(example))).isEmpty();
            assertThat(example).content().contains("level shifter");
        }
    }

    @Test
    void theSchemaHasTheReadersKeysAndNoOthers() throws IOException {
        JsonNode keys = Schemas.read(SCHEMA).get("properties");

        assertThat(keys.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(BenchFile.keys());
        assertThat(keys.at("/lines/additionalProperties/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(BenchFile.lineKeys());
        assertThat(Schemas.objections(SCHEMA, GOOD.replace("echo", "ecko"))).isNotEmpty();
    }

    @Test
    void aConsoleAloneIsABenchButAPortAloneIsNot() throws IOException {
        String port = "version: 1\nports: {usb: {path: /nowhere/tty}}\n";
        String console = port + "console: {port: usb}\n";

        assertThat(Schemas.objections(SCHEMA, console)).isEmpty();
        assertThat(BenchSource.find().load(write(console)).name()).isEqualTo("bench.yaml");
        for (String wrong : List.of(port, console + "dut: master\n")) {
            assertThat(Schemas.objections(SCHEMA, wrong)).isNotEmpty();
            assertThatThrownBy(() -> BenchSource.find().load(write(wrong))).hasMessageContaining("bench.yaml:");
        }
    }

    @Test
    void theSchemaAcceptsEveryExample() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples/benches"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(example -> assertThat(Schemas.objections(SCHEMA, Files.readString(example)))
                            .isEmpty());
        }
    }

    @Test
    void valuesMeanWhatTheirFieldSaysInAnyEncodingAndCase() throws IOException {
        Path file = Files.write(
                folder.resolve("bench.yaml"),
                GOOD.replace("profile", "Profile")
                        .replace("BUS", "bus")
                        .replace("\n", "\r\n")
                        .getBytes(StandardCharsets.UTF_16));

        BenchFile bench = BenchFile.read(file);

        assertThat(bench.profile().defaults().with(bench.parameters()).get(PacketParameters.NODES))
                .containsExactly(10, 17);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ports:|prots:|bench.yaml:4: unknown key 'prots'; did you mean 'ports'?",
                "echo: no|ecko: no|bench.yaml:5: unknown key 'ecko'; did you mean 'echo'?",
                "echo: no|echo: 1e3|bench.yaml:5: echo: '1e3' is not true or false",
                "BUS:|BUSS:|bench.yaml:7: BUSS: unknown line 'BUSS'; did you mean 'BUS'?",
                "0x11|no|bench.yaml:3: nodes: parameter nodes: 'no' is not a whole number",
                "version: 1|version: 2|bench.yaml:1: version: this format needs a later busbench",
                "version: 1|name: x|bench.yaml:1: the file needs the line 'version: 1'",
                "lines:|profile: x|bench.yaml:7: not valid YAML",
                "parameters|PROFILE|bench.yaml:3: PROFILE: this key is already on line 2"
            })
    void anErrorNamesTheLineAndTheNearestKey(String good, String bad, String message) throws IOException {
        assertThat(Cli.run("doctor", "--bench", write(GOOD.replace(good, bad)))
                        .exits(2)
                        .err())
                .contains(message);
    }

    @Test
    void doctorReportsAMissingPort() throws IOException {
        assertThat(Cli.run("doctor", "--bench", write(GOOD)).exits(3).out()).contains("problem", "/nowhere/tty");
    }

    @Test
    void doctorReportsALineThatIsNeededButNotWired() throws IOException {
        Path bench = write("version: 1\nprofile: spi-ring\nlines: {SS: {gpio: 8}}\n");

        assertThat(Cli.run("doctor", "--bench", bench).exits(3).out())
                .contains("cannot be tested without SCLK, MOSI, MISO", "to mend: add them");
    }

    @Test
    void aFaultIsSkippedOnRealHardwareWithTheReason() throws IOException {
        Cli run = Cli.run(
                "run",
                "--bench",
                write(GOOD),
                "--fault",
                "node-never-resyncs",
                "--suite",
                "timing",
                "--out",
                folder.resolve("out"));

        assertThat(run.exits(4).out()).contains("cannot be injected into real hardware");
    }
}
