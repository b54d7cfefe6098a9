package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --decoder sigrok:NAME}. */
class SigrokDecodersTest {
    private static final long BIT = 10_000;

    @TempDir
    Path folder;

    @BeforeEach
    void needsSigrok() {
        Programs.require("sigrok-cli");
    }

    /** Characters at 100,000 baud from {@code start} on, between rows at {@code first} and {@code last}. */
    private Path uart(long first, long start, String text, long last) throws IOException {
        StringBuilder csv = new StringBuilder("Time [ns],a:b=c\n" + first + ",1\n");
        long time = start;
        for (byte character : text.getBytes(US_ASCII)) {
            for (int bits = 0x600 | character << 1; bits != 0; bits >>= 1, time += BIT) {
                csv.append(time).append(',').append(bits & 1).append('\n');
            }
        }
        return Files.writeString(folder.resolve("uart.csv"), csv + "" + last + ",1\n");
    }

    private static Cli decode(Path file, String... more) {
        Stream<Object> usual = Stream.of(
                "decode", file, "--decoder=sigrok:uart", "--map=rx=a:b=c", "--set=baudrate=100000", "--format=csv");
        return Cli.run(Stream.concat(usual, Stream.of(more)).toArray());
    }

    /** An I2C write as a simulator dumps it: in picoseconds, with {@code z} for a released line. */
    private Path i2c(int... bytes) throws IOException {
        StringBuilder steps = new StringBuilder("zz z0 00");
        for (int value : bytes) {
            for (int bit = 8; bit >= 0; bit--) {
                steps.append(" 0D zD 0D".replace('D', (value << 1 >> bit & 1) == 0 ? '0' : 'z'));
            }
        }
        StringBuilder vcd = new StringBuilder(
                "$timescale 1ps $end $var wire 1 c scl $end $var wire 1 d sda $end $enddefinitions $end\n");
        long time = 5_000_000;
        for (String step : (steps + " z0 zz zz").split(" ", -1)) {
            vcd.append("#%d %sc %sd\n".formatted(time, step.charAt(0), step.charAt(1)));
            time += 2_500_000;
        }
        return Files.writeString(folder.resolve("i2c.vcd"), vcd);
    }

    @Test
    void aStackGivesItsWordsInOrderAtTheCapturesTimes() throws IOException {
        Cli cli = Cli.run("decode", i2c(0xA0, 0x12, 0x34), "--decoder=sigrok:i2c,eeprom24xx", "--format=json");

        JsonNode words = cli.exits(0).json().get("words");
        assertThat(words.findValues("start_ns")).map(JsonNode::asLong).isSorted();
        assertThat(words.get(1).get("start_ns").asLong()).isEqualTo(7500);
        assertThat(List.of("role", "kind", "value"))
                .map(field -> words.get(1).get(field).asText())
                .containsExactly("eeprom24xx: Operations", "eeprom24xx.byte-write", "Byte write (addr=12, 1 byte): 34");
        assertThat(cli.err()).contains("an undriven line is high");
    }

    @Test
    void timesMayBeNegativeAndTextStaysText() throws IOException {
        Cli cli = decode(
                uart(-900_000, -500_000, "=\"a\" \"b\",", 900_000),
                "--set=format=ASCII",
                "--set=rx-packet-delim=0x2C",
                "--set=annotations=rx-packets,rx-data");

        assertThat(cli.exits(0).out())
                .contains(
                        "\n-500000,-490000,rx-start,\"Start bit\",\n",
                        "\n-490000,-410000,rx-data,\"'=\",\n",
                        ",rx-packet,\"'=\"\"a\"\" \"\"b\"\",\",\n")
                .doesNotContain("rx-data-bits");
    }

    @Test
    void theViewerShowsAnnotationsAsText() throws IOException {
        Path page = folder.resolve("page.html");
        Path file = uart(0, BIT, "</script><b>", 200 * BIT);
        Cli.run("view", file, "--out", page).exits(0);
        long plain = Files.size(page);

        Cli.run(
                        "view",
                        file,
                        "--out",
                        page,
                        "--decoder=sigrok:uart",
                        "--map=rx=a:b=c",
                        "--set=baudrate=100000",
                        "--set=format=ascii",
                        "--set=rx_packet_len=12")
                .exits(0);

        assertThat(Files.size(page)).isGreaterThan(plain);
        assertThat(Files.readString(page)).doesNotContain("</script><b>");
    }

    @Test
    void aGapMarksTheWordsThatItTouches() throws IOException {
        Path file = uart(0, BIT, "UU", 30 * BIT);
        Files.writeString(file, Files.readString(file).replace("\n40000,1", "\n40000,X"));

        Cli cli = decode(file, "--set=annotations=rx-data").exits(0);

        assertThat(cli.out()).contains("rx-data,\"51\",unknown\n", "rx-data,\"55\",\n");
        assertThat(cli.err()).contains("no level at 0.040 ms");
    }

    @Test
    void aSparseCaptureIsSampledNoFasterThanItNeedsOrRefused() throws IOException {
        Cli cli = decode(uart(0, 1_000_000_001, "A", 1_100_000_000)).exits(0);
        assertThat(cli.out()).contains("\n1000010000,1000090000,rx-data,\"41\",");
        assertThat(cli.err()).contains("sampled for sigrok at 20 MHz");

        assertThat(decode(uart(0, BIT, "A", 86_400_000_000_000L)).exits(2).err())
                .contains("86 billion", "--set samplerate");
    }

    @Test
    void pythonsAbortAfterTheLastWordIsNoError() throws IOException {
        Path file = uart(0, BIT, "U".repeat(300), 4000 * BIT);

        Cli cli = Cli.run("decode", file, "--decoder=sigrok:parallel", "--map=clk=a:b=c", "--map=d0=a:b=c");

        assertThat(cli.exits(0).out().lines()).hasSizeGreaterThan(1400);
    }

    @Test
    void aCrashInsideSigrokIsAnError() throws IOException {
        assertThat(decode(uart(0, BIT, "A", 20 * BIT), "--set=baudrate=0")
                        .exits(2)
                        .err())
                .contains("sigrok:uart failed inside sigrok");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sigrok:uart:rx=0    | --set=parity=odd       | is not the name of a sigrok decoder
            sigrok:eeprom24x    | --set=chip=generic     | did you mean 'eeprom24xx'?
            sigrok:eeprom24xx   | --set=chip=generic     | reads what i2c gives
            sigrok:i2c,midi     | --map=scl=scl          | does not stack on i2c
            sigrok:i2c          | --map=clk=scl          | unknown role 'clk'
            sigrok:uart         | --set=baud=9600        | did you mean 'baudrate'?
            sigrok:uart         | --set=baudrate=96:tx=0 | is not a whole number
            sigrok:uart         | --set=parity=od        | did you mean 'odd'?
            sigrok:uart,arm_itm | --set=elffile=a:b=c    | cannot take a value
            """)
    void slipsAreExplained(String decoder, String option, String message) throws IOException {
        assertThat(Cli.run("decode", i2c(0xA0), "--decoder", decoder, option)
                        .exits(2)
                        .err())
                .contains(message);
    }

    @Test
    void withoutSigrokThePackageIsNamed() throws Exception {
        try (Child child =
                Child.start(folder, Map.of("PATH", folder.toString()), "decode", i2c(0xA0), "--decoder=sigrok:i2c")) {
            assertThat(child.exitCode()).isEqualTo(3);
            assertThat(child.err()).contains("install the package sigrok-cli");
        }
    }

    @Test
    void aSignalLeavesNoChildAndNoFile() throws Exception {
        Path temp = Files.createDirectory(folder.resolve("temp"));
        // So many characters that sigrok is still at work when the signal comes.
        Path file = uart(0, BIT, "U".repeat(10_000), 200_000 * BIT);
        try (Child child = Child.start(
                folder,
                Map.of("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + temp),
                "decode",
                file,
                "--decoder=sigrok:uart",
                "--map=rx=a:b=c")) {
            List<ProcessHandle> decoding = List.of();
            while (decoding.isEmpty() && child.process().isAlive()) {
                Thread.sleep(10);
                decoding = child.process()
                        .children()
                        .filter(each -> each.info().commandLine().orElse("").contains("samplenum"))
                        .toList();
            }
            child.process().destroy();

            assertThat(child.exitCode()).isEqualTo(143);
            assertThat(decoding).isNotEmpty().noneMatch(ProcessHandle::isAlive);
            assertThat(temp).isEmptyDirectory();
        }
    }
}
