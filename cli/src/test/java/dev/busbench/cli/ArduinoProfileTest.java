package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.testing.Sketches;
import dev.busbench.trace.Nanos;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Profiles on simulated AVRs, and what is said of firmware that goes beyond them. */
class ArduinoProfileTest {
    @TempDir
    static Path folder;

    private static Path host;

    @BeforeAll
    static void compile() {
        host = Sketches.compile(folder, "host", """
                #include <SPI.h>
                #include <Wire.h>
                void setup() { digitalWrite(7, HIGH); pinMode(7, OUTPUT); SPI.begin(); Wire.begin(); }
                void loop() {
                  delay(50);
                  Wire.beginTransmission(0x40); Wire.write(0xFA); Wire.endTransmission(false); Wire.requestFrom(0x40, 2);
                  SPI.beginTransaction(SPISettings(1000000, MSBFIRST, SPI_MODE0));
                  digitalWrite(7, LOW); for (byte one : (byte[]) {0x9F, 0, 0}) SPI.transfer(one); digitalWrite(7, HIGH);
                }
                """);
    }

    private static Cli run(Object profile, Path image, String options) {
        Stream<Object> usual = Stream.of(
                "run",
                "--profile",
                profile,
                "--board=arduino-uno",
                "--firmware",
                image,
                "--out",
                folder.resolve("out"));
        return Cli.run(Stream.concat(usual, Stream.of(options.split(" "))).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "i2c-hygrometer, '', 0, PASS",
        "spi-adc, --map=CS=D7, 0, PASS",
        "spi-adc, --map=CS=D77, 2, unknown pin",
        "spi-adc, --map=CS=D7 --map=MISO=PD7, 2, two lines on one pin",
        "spi-adc, --map=CS=MOSI, 2, no usual pin for MOSI"
    })
    void aProfileFileGoesOnTheUsualPinsUnlessMapped(String profile, String map, int exit, String said) {
        Cli run = run(AvrTools.source("examples/profiles/" + profile + ".yaml"), host, "--dut=master " + map)
                .exits(exit);

        assertThat(run.out() + run.err()).contains(said);
    }

    @ParameterizedTest
    @CsvSource({"'', 0", "--map=BUS=RS485_D2, 1"})
    void aHalfDuplexLineGetsATransceiverThatTheFirmwareMayWork(String map, int exit) throws Exception {
        AvrTools.make(AvrTools.NODE, folder, "early-release");

        assertThat(run("uart-packet-net", folder.resolve("node.elf"), "--suite=timing " + map)
                        .exit())
                .isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource({"TWCR = 4, 0, The bench is ready", "ASSR = 32, 3, timer 2 on a crystal of its own"})
    void doctorNamesWhatIsNotSimulated(String statement, int exit, String said) throws Exception {
        AvrTools.compile("#include <avr/io.h>\nint main() { " + statement + "; }", "atmega328p", folder);
        Path bench = Files.writeString(
                folder.resolve("bench.yaml"), "version: 1\nprofile: uart-packet-net\nchips: {node: {image: own.elf}}");

        assertThat(Cli.run("doctor", "--bench", bench).exits(exit).out()).contains(said);
    }

    @Test
    void aRestartOnAPublishedBoardIsMarkedOnTheWaveform() throws Exception {
        Path image =
                AvrTools.compile("#include <avr/wdt.h>\nint main() { wdt_enable(WDTO_15MS); }", "atmega328p", folder);
        Profile profile = Profiles.named("uart-packet-net");
        try (BenchProvider benches = BenchSource.find().simulated(profile, Side.SLAVES, image);
                Bench bench = benches.open(new BenchSetup(profile, profile.defaults(), Side.SLAVES, null, 1))) {
            bench.powerUp();
            bench.clock().sleep(Nanos.millis(20));

            assertThat(bench.trace().notes())
                    .anyMatch(note -> note.note().text().contains("restarted: the watchdog"));
        }
    }
}
