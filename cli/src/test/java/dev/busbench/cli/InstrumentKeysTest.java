package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.run.internal.BenchSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes in a bench file's instruments. */
class InstrumentKeysTest {
    @TempDir
    Path folder;

    private Path bench(String keys, String... more) throws IOException {
        return Files.writeString(
                folder.resolve("bench.yaml"),
                "version: 1\ninstruments:\n  Supply: {" + keys + "}\n" + String.join("\n", more));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "safe: OUTP OFF||exactly one of",
                "url: 'localhost:5025'||is not a URL",
                "path: usbtmc0, baud: 9600||goes with a serial port",
                "simulate: meter, load: 5||goes with 'simulate: supply'",
                "simulate: supply, safe: \"A\\nB\"||not one line",
                "simulate: supply|power: {instrument: suply}|'Supply'",
                "simulate: supply|after: {command: [label, {serial}]}|in quotes"
            })
    void aWrongBenchFileIsRefused(String keys, String more, String cause) throws IOException {
        assertThat(Cli.run("run", "--bench", bench(keys, Objects.toString(more, "")))
                        .exits(2)
                        .err())
                .contains("bench.yaml:" + (more == null ? 3 : 4), cause);
    }

    @Test
    void theSchemaHasTheReadersKeys() throws IOException {
        Path bench = bench("zzzz: 1");

        Schemas.assertSameKeys(
                "bench.schema.json",
                "/properties/instruments/additionalProperties",
                () -> BenchSource.find().load(bench));
    }
}
