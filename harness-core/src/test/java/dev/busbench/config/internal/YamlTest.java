package dev.busbench.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.input.Values;
import dev.busbench.rule.Side;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
    @TempDir
    Path folder;

    private Yaml read(String text) throws IOException {
        return Yaml.read(Files.writeString(folder.resolve("a.yaml"), text));
    }

    /** Reads every key of a small format. */
    private void check(String text) throws IOException {
        Fields root = read(text).versionedFields(1, "version", "port", "sizes");
        Fields port = root.get("port").fields("baud-rate", "side");
        port.get("baud-rate").integer(1, 100);
        port.find("side").ifPresent(side -> side.choice(Side.class));
        root.find("sizes").ifPresent(sizes -> sizes.items().forEach(size -> size.integer(0, 9)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                     | 1 | the file is empty
            port: {baud-rate: 1}                                   | 1 | needs the line 'version: 1'
            new-key: 1/version: 2                                  | 2 | needs a later busbench
            version: 1/prot: {}                                    | 2 | port
            version: 1//port:/  side: master                       | 3 | port: the key 'baud-rate' is missing
            version: 1/port: 5                                     | 2 | port: expected keys with values
            version: 1/port:/  baud-rate:                          | 3 | baud-rate: the value is missing
            version: 1/port:/  baud-rate: [1]                      | 3 | expected a single value, not a list
            version: 1/port:/  baud-rate: {a: 1}                   | 3 | expected a single value, not more keys
            version: 1/port:/  baud-rate: 101                      | 3 | 100
            version: 1/port:/  baud-rate: 1/  Baud_Rate: 2         | 4 | this key is already on line 3
            version: 1/port:/  baud-rate: 1/  side: mastre         | 4 | master
            version: 1/port: {baud-rate: 1}/sizes:/  - 1/  - x     | 5 | sizes:
            version: 1/port:/~baud-rate: 1                         | 3 | spaces, not tabs
            version: 1/port: a: b                                  | 2 | not valid YAML
            version: 1//port: ^                                    | 3 | U+0007 is not allowed
            """)
    void aMistakeIsNamedAtItsLine(String text, int line, String cause) {
        assertThatThrownBy(
                        () -> check(text.replace('/', '\n').replace('~', '\t').replace('^', (char) 7)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("a.yaml") + ":" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aScalarStaysAsItWasTyped() throws IOException {
        assertThat(read("a: 010\nb: no\nc: 1e3\nd: ''").entries())
                .extracting(Yaml::text)
                .containsExactly("010", "no", "1e3", "");
    }

    @Test
    void keysTakeAnyCaseAndWhatIsLeftOutHasItsDefault() throws IOException {
        Fields keys = read("ECHO: true\nlines:").fields("echo", "invert", "settle", "lines", "ports");

        assertThat(keys.flag("echo")).isTrue();
        assertThat(keys.flag("invert")).isFalse();
        assertThat(keys.<Long>get("settle", "2ms", Values::duration)).isEqualTo(Nanos.millis(2));
        assertThat(keys.entries("lines")).isEmpty();
        assertThat(keys.entries("ports")).isEmpty();
    }

    @Test
    void aSingleValueIsAListOfOneAndAPathCountsFromTheFile() throws IOException {
        Fields keys = read("one: fw/a.hex\nmany: [0x11, 2]").fields("one", "many");

        assertThat(keys.get("one").items()).extracting(Yaml::path).containsExactly(folder.resolve("fw/a.hex"));
        assertThat(keys.get("many").parameterText()).isEqualTo("0x11,2");
    }

    @Test
    void aLegacyCodePageKeepsItsSignsButNotItsLetters() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.yaml"), "# Füllstand\r\nunit: °C\r\nname: Füller", StandardCharsets.ISO_8859_1);
        Fields keys = Yaml.read(file).fields("unit", "name");

        assertThat(keys.get("unit").text()).isEqualTo("°C");
        assertThatThrownBy(keys.get("name")::text)
                .hasMessageContainingAll("a.yaml:3: name: ", "save the file as UTF-8");
    }

    @Test
    void aHugeFileIsRefused() {
        assertThatThrownBy(() -> read("#".repeat((1 << 20) + 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("larger than 1 MiB");
    }
}
