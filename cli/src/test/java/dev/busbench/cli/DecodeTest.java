package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Decoders;
import dev.busbench.input.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodeTest {
    @TempDir
    Path folder;

    /** So many of the letter A, at 10 kbaud on the channel D0. */
    private Path capture(int characters) throws IOException {
        StringBuilder vcd = new StringBuilder("$timescale 1us $end $var wire 1 ! D0 $end $enddefinitions $end\n");
        String levels = "1" + "0100000101".repeat(characters) + "1";
        for (int i = 0; i < levels.length(); i++) {
            vcd.append("#" + 100 * i + " " + levels.charAt(i) + "!\n");
        }
        return Files.writeString(folder.resolve("a.vcd"), vcd);
    }

    private Cli decode(String options) throws IOException {
        return Cli.run(Stream.concat(Stream.of("decode", capture(2).toString()), Stream.of(options.split(" ")))
                .toArray());
    }

    @Test
    void printsTextCsvAndJson() throws IOException {
        String uart = "--decoder uart --map rx=D0 --set baud=10000";

        assertThat(decode(uart).exits(0).out()).contains("        0.100000  rx             41  'A'\n");
        assertThat(decode(uart + " --format csv").exits(0).out())
                .isEqualTo("start_ns,end_ns,kind,value,errors\n100000,1100000,rx,41,\n1100000,2100000,rx,41,\n");
        assertThat(decode(uart + " --format json").json().at("/words/1/value").asText())
                .isEqualTo("41");
        assertThat(decode(uart + " --format json").json().get("format_version").asInt())
                .isEqualTo(1);
    }

    @Test
    void aWindowThatOpensInsideAWordStillReadsItRight() throws IOException {
        String window = "--decoder uart --map rx=D0 --set baud=10000 --format csv --trigger 1.35ms --before 0";
        assertThat(decode(window).exits(0).out().lines().skip(1)).containsExactly("1100000,2100000,rx,41,");
    }

    @Test
    void anEmptyChannelLeavesOutARoleThatWouldMatchByName() throws IOException {
        Path file = Files.writeString(
                folder.resolve("rx.vcd"),
                Files.readString(capture(1)).replace("D0 $end", "RX $end $var wire 1 ! TX $end"));
        assertThat(Cli.run("decode", file, "--decoder", "uart").out()).contains("on rx", "on tx");
        assertThat(Cli.run("decode", file, "--decoder", "uart", "--map", "rx=")
                        .exits(0)
                        .out())
                .contains("on tx")
                .doesNotContain("on rx");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--decoder urat | did you mean 'uart'",
                "--decoder spi --map clock=D0 | did you mean 'clk'",
                "--decoder uart --map rx=D0 --set buad=1 | did you mean 'baud'",
                "--decoder uart --map rx=D0 --set stop=3 | is not 1, 1.5 or 2",
                "--decoder uart | --map rx='D0'",
                "--decoder spi --map clk=D0 | no channel for mosi or miso",
                "--decoder i2c --set rate=1 | i2c has no settings",
                "--decoder uart,fsk | nothing stacks on uart",
                "--decoder fsk,i2c | does not stack on fsk",
                "--map rx=D0 | Known: uart, spi"
            })
    void aSlipExitsWithAHint(String options, String hint) throws IOException {
        Cli run = decode(options).exits(2);

        assertThat(run.err()).contains(hint);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theHelpAndTheManualListEveryRoleAndSetting() throws IOException {
        String help = Cli.run("decode", "--help").exits(0).out();
        String manual = Files.readString(Path.of("../docs/decoders.md"));
        for (Decoder decoder : Decoders.all()) {
            for (Decoder.Role role : decoder.roles()) {
                assertThat(help).contains(role.help());
                assertThat(manual).contains("`" + role.name() + "`");
            }
            for (Setting<?> setting : decoder.settings()) {
                assertThat(help).contains(setting.name() + "=" + setting.defaultValue());
                assertThat(manual).contains("`" + setting.name() + "` | `" + setting.defaultValue() + "`");
            }
        }
    }

    private ProcessBuilder child(String name, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "dev.busbench.cli.internal.Main",
                name,
                capture(5000).toString()));
        command.addAll(List.of(options));
        return new ProcessBuilder(command);
    }

    @Test
    void infoOnAFullDiskIsNoSuccess() throws IOException, InterruptedException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.exists(full), "needs /dev/full");
        assertThat(child("info").redirectOutput(full.toFile()).start().waitFor())
                .isEqualTo(2);
    }

    @Test
    void stopsQuietlyWhenItsReaderLeaves() throws IOException, InterruptedException {
        Process process = child("decode", "--decoder uart --map rx=D0 --set baud=10000".split(" "))
                .start();
        process.getInputStream().close();

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }
}
