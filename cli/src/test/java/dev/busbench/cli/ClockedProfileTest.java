package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Profile files on SPI and I2C. */
class ClockedProfileTest {
    private static final Path SPI = Path.of("../examples/profiles/spi-adc.yaml");
    private static final Path I2C = Path.of("../examples/profiles/i2c-hygrometer.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spi-adc|mode: 0|mode: 0",
                "spi-adc|mode: 0|mode: 3, reply: next-select, dummy: 0xFF",
                "i2c-hygrometer|clock: 100kHz|clock: 100kHz",
                "i2c-hygrometer|clock: 100kHz|clock: 400kHz, reply: after-stop, wait: 15ms"
            })
    void theHealthyDevicePassesAndEveryFaultIsCaught(String example, String from, String to) throws IOException {
        String text = Files.readString(SPI.resolveSibling(example + ".yaml"));
        assertThat(text).contains(from);
        Path file = Files.writeString(folder.resolve("device.yaml"), text.replace(from, to));

        assertThat(Cli.run("faults", "--profile", file).exits(0).out()).contains("whole-bytes", "reply-checksum");
    }

    @Test
    void runMeasuresAndNamesWhatIsWrong() {
        Cli.run("run", "--profile", SPI, "--out", folder.resolve("good")).exits(0);
        assertThat(folder.resolve("good/record.json")).content().contains("reference voltage", "1.25");
        assertThat(Cli.run("run", "--profile", I2C, "--fault", "refuses-bytes", "--out", folder.resolve("bad"))
                        .exits(1)
                        .out())
                .contains("the device at 0x40 did not acknowledge byte 1 of a write");
    }

    @Test
    void checkSplitsASelectIntoRequestAndReply() throws IOException {
        assertThat(check(SPI, spi("9F0000", "005A02")).exits(0).out()).contains("1 transaction");
        assertThat(check(SPI, spi("9F000000", "005A0277")).exits(0).out()).contains("1 transaction");
        assertThat(check(SPI, spi("9F0000", "005B02")).exits(1).out()).contains("reply-format", "5B 02");
        assertThat(check(SPI, spi("9F0001", "005A02")).exits(1).out()).contains("request-format");
    }

    @Test
    void checkLeavesOtherAddressesAlone() throws IOException {
        String heater = "S 10000000 0 01010001 0 00000011 0 P ";

        assertThat(check(I2C, i2c("S 10100000 1 P " + heater)).exits(0).out()).contains("1 transaction");
        assertThat(check(I2C, i2c(heater + "S 10000000 1 P")).exits(1).out())
                .contains("did not acknowledge its address");
        assertThat(check(I2C, i2c(heater + "S 10000000 0 0101")).exits(0).out()).contains("1 transaction");
    }

    private Cli check(Path profile, String vcd) throws IOException {
        return Cli.run("check", Files.writeString(folder.resolve("capture.vcd"), vcd), "--profile", profile);
    }

    private static String spi(String mosi, String miso) {
        List<String> steps = new ArrayList<>(List.of("0001", "0000"));
        for (int bit = mosi.length() * 4 - 1; bit >= 0; bit--) {
            String data = (Long.parseLong(mosi, 16) >> bit & 1) + "" + (Long.parseLong(miso, 16) >> bit & 1) + "0";
            steps.addAll(List.of("0" + data, "1" + data));
        }
        steps.addAll(List.of("0000", "0001", "0001"));
        return vcd(List.of("SCLK", "MOSI", "MISO", "CS"), steps);
    }

    /** From bits, S for a start and P for a stop. */
    private static String i2c(String symbols) {
        List<String> steps = new ArrayList<>();
        for (char symbol : symbols.replace(" ", "").toCharArray()) {
            steps.addAll(
                    switch (symbol) {
                        case 'S' -> List.of("11", "10", "00");
                        case 'P' -> List.of("00", "10", "11", "11");
                        default -> List.of("0" + symbol, "1" + symbol, "0" + symbol);
                    });
        }
        return vcd(List.of("SCL", "SDA"), steps);
    }

    /** Each step has one digit for each line. */
    private static String vcd(List<String> lines, List<String> steps) {
        StringBuilder text = new StringBuilder("$timescale 1 us $end\n");
        lines.forEach(line -> text.append("$var wire 1 %s %s $end\n".formatted(line, line)));
        text.append("$enddefinitions $end\n");
        for (int step = 0; step < steps.size(); step++) {
            text.append('#').append(step).append('\n');
            for (int line = 0; line < lines.size(); line++) {
                text.append(steps.get(step).charAt(line))
                        .append(lines.get(line))
                        .append('\n');
            }
        }
        return text.toString();
    }
}
