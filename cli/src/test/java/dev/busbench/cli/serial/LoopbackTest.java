package dev.busbench.cli.serial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.cli.Cli;
import dev.busbench.testing.NullModem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class LoopbackTest {
    @TempDir
    Path folder;

    @Test
    void theValuesThatItPrintsCoverTheWorstDelayAndMakeABenchFile() throws Exception {
        try (LoopedCable cable = new LoopedCable(folder, 80)) {
            Path bench = PtyBoard.bench(folder, "path: " + cable.near() + ", latency: 20ms, settle: 1ms", "");

            String out =
                    Cli.run("doctor", "--loopback", "--bench", bench).exits(0).out();

            assertThat(out).contains("intact: 8N1, 8N2", "no rate of its own", "a run allows for 20 ms");
            String entry = out.substring(out.indexOf("ports:"));
            int latency = Integer.parseInt(entry.replaceAll("(?s).*latency: (\\d+)ms.*", "$1"));
            assertThat(latency).isGreaterThanOrEqualTo(3 * 80);
            Files.writeString(
                    bench, "version: 1\nprofile: board.yaml\nlines: {TX: {port: usb}, RX: {port: usb}}\n" + entry);
            assertThat(Cli.run("doctor", "--bench", bench).exits(0).out()).contains("is open");
        }
    }

    @Test
    void withNoJumperItSaysSo() throws Exception {
        try (NullModem cable = new NullModem(folder)) {
            assertThat(Cli.run("doctor", "--loopback", "--port", cable.near())
                            .exits(3)
                            .out())
                    .contains("nothing came back", "join TX to RX")
                    .doesNotContain("latency");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--loopback | where the jumper is",
                "--port none | go with --loopback",
                "--loopback --gpio 17 | two BCM numbers",
                "--loopback --gpio 17,17 | two different GPIOs",
                "--loopback --gpio 17,27 --port none | one thing at a time"
            })
    void mistakesAreNamed(String options, String message) {
        assertThat(Cli.run((Object[]) ("doctor " + options).split(" ")).exits(2).err())
                .contains(message);
    }
}
