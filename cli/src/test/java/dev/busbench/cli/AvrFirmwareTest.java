package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class AvrFirmwareTest {
    private static final String RING = "spi-ring";
    private static final String NET = "uart-packet-net";

    @TempDir
    Path folder;

    private Cli run(String profile, Path image, String suite) {
        return Cli.run(
                "run", "--profile", profile, "--firmware", image, "--suite", suite, "--out", folder.resolve("out"));
    }

    private Cli runOnBench(String chip, String suite) throws IOException {
        Path bench = Files.writeString(folder.resolve("bench.yaml"), "version: 1\nprofile: uart-packet-net\n" + chip);
        return Cli.run("run", "--bench", bench, "--suite", suite, "--out", folder.resolve("out"));
    }

    @ParameterizedTest
    @CsvSource({
        "spi-ring, spi-ring-slave, '', slave.hex, regression",
        "uart-packet-net, uart-packet-node, '', node.elf, regression"
    })
    void firmwareWithinTheProtocolPasses(String profile, String firmware, String bug, String image, String suite)
            throws Exception {
        AvrTools.make(firmware, folder, bug);

        assertThat(run(profile, folder.resolve(image), suite).exits(0).out()).contains("PASS");
    }

    @Test
    void theSeedMovesTheChipsPhaseAndTheSameSeedRepeatsIt() throws Exception {
        AvrTools.make(AvrTools.NODE, folder, "");
        List<String> traces = new ArrayList<>();
        for (int seed : new int[] {2, 3, 2}) {
            Path out = folder.resolve("out");
            String trace = Cli.run(
                            "run",
                            "--profile",
                            NET,
                            "--firmware",
                            folder.resolve("node.hex"),
                            "--suite=timing",
                            "--seed",
                            seed,
                            "--format=json",
                            "--out",
                            out)
                    .exits(0)
                    .json()
                    .at("/tests/0/trace")
                    .asText();
            traces.add(Files.readString(out.resolve(trace)));
        }

        assertThat(traces.get(0)).isEqualTo(traces.get(2)).isNotEqualTo(traces.get(1));
    }

    @Test
    void aSlowerBuildThatIsInSpecIsCaughtAgainstTheBaseline() throws Exception {
        Path baseline = folder.resolve("good.baseline");
        Function<String, Cli> timing = option -> Cli.run(
                "run",
                "--profile",
                NET,
                "--firmware",
                folder.resolve("node.hex"),
                "--suite",
                "timing",
                option,
                baseline,
                "--out",
                folder.resolve("out"));
        AvrTools.make(AvrTools.NODE, folder, "");
        timing.apply("--save-baseline").exits(0);
        timing.apply("--baseline").exits(0);

        AvrTools.make(AvrTools.NODE, folder, "slow-reply");

        assertThat(timing.apply("--baseline").exits(1).out())
                .contains("node reply latency")
                .doesNotContain("failed at");
    }

    /** After 250 ms of start-up a byte takes 60 us with its gap. The first replies are bytes 5 and 25 of their tests. */
    @ParameterizedTest
    @CsvSource({
        "nibble-mask, timing, 250.24, 250.27",
        "slow-command, timing, 250.24, 250.27",
        "miso-input, timing, 250.24, 250.27",
        "wrong-edge, timing, 250.24, 250.27",
        "x-not-stepped, protocol, 251.44, 251.47"
    })
    void aSlavesBugGivesAWrongReply(String bug, String suite, double fromMs, double toMs) throws Exception {
        AvrTools.make(AvrTools.SLAVE, folder, bug);

        failsAt(run(RING, folder.resolve("slave.elf"), suite), "reply-matches", fromMs, toMs);
    }

    /** The first request ends at 250.608 ms; its answer starts 1 ms later, and a byte takes 85 us. */
    @ParameterizedTest
    @CsvSource({
        "late-reply, timing, node-answers, 270.6, 270.62",
        "crc-swapped, timing, crc, 252.1, 252.2",
        "acks-corruption, protocol, no-ack-on-corruption, 251.6, 251.7",
        "forgets, protocol, retransmit, 275.5, 276",
        "no-priority, protocol, priority-order, 274.5, 275",
        "unit-mask, protocol, host-initiates, 437.5, 438"
    })
    void aNodesBugFailsItsRule(String bug, String suite, String rule, double fromMs, double toMs) throws Exception {
        AvrTools.make(AvrTools.NODE, folder, bug);

        failsAt(run(NET, folder.resolve("node.hex"), suite), rule, fromMs, toMs);
    }

    /** The earliest failure of the rule, in any test, lies in this span. */
    private void failsAt(Cli run, String rule, double fromMs, double toMs) throws IOException {
        assertThat(run.exits(1).out()).contains(rule);
        JsonNode record =
                new ObjectMapper().readTree(folder.resolve("out/record.json").toFile());
        DoubleStream instants = record.get("tests").findParents("violations").stream()
                .filter(result -> result.get("id").asText().equals(rule))
                .flatMap(result -> result.get("violations").findValues("at_ns").stream())
                .mapToDouble(instant -> instant.asLong() / 1e6);
        assertThat(instants.min().orElse(-1)).as(run.out()).isBetween(fromMs, toMs);
    }

    @Test
    void aDriverThatIsSwitchedOffEarlyCutsTheLastByte() throws Exception {
        String chip = """
                parameters: {nodes: [7]}
                chips:
                  node: {chip: atmega328p, clock: 16MHz, image: node.hex, eeprom: [7], pins: {RS485_PD2: BUS}}
                """;
        AvrTools.make(AvrTools.NODE, folder, "");
        runOnBench(chip, "timing").exits(0);

        AvrTools.make(AvrTools.NODE, folder, "early-release");
        failsAt(runOnBench(chip, "timing"), "packet-format", 41.6, 41.7);
    }

    @Test
    void twoNodesShareTheBus() throws Exception {
        AvrTools.make(AvrTools.NODE, folder, "");

        runOnBench("""
                parameters: {nodes: [1, 2], boot: 40ms}
                chips:
                  first: {image: node.hex}
                  second: {image: node.elf, eeprom: [2]}
                """, "timing").exits(0);
    }

    @Test
    void aSlaveThatPollsAndRestartsOnAnotherChipPasses() throws Exception {
        Path image = AvrTools.compile("""
                #include <avr/io.h>
                #include <avr/wdt.h>
                int main(void) {
                    if (!(MCUSR & _BV(WDRF))) {
                        wdt_enable(WDTO_15MS);
                        for (;;) {}
                    }
                    MCUSR = 0;
                    wdt_disable();
                    DDRB = _BV(PB4);
                    SPCR = _BV(SPE);
                    static uint8_t file[64], datr;
                    for (;;) {
                        loop_until_bit_is_set(SPSR, SPIF);
                        uint8_t byte = SPDR;
                        if (byte >= 0xC0) file[byte & 63] = datr;
                        else if (byte >= 0x80) SPDR = file[byte & 63];
                        else datr = byte & 16 ? (datr & 0xF0) | (byte & 15) : (datr & 15) | byte << 4;
                    }
                }
                """, "atmega168", folder);

        run(RING, image, "timing").exits(0);
    }

    @Test
    void aNodeThatSendsFromAnInterruptOnAnotherChipPasses() throws Exception {
        Path image = AvrTools.compile("""
                #define F_CPU 16000000
                #include <avr/eeprom.h>
                #include <avr/interrupt.h>
                #include <util/crc16.h>
                #include <util/delay.h>
                static uint8_t EEMEM unit = 1;
                static uint8_t status[8] = {0x16, 0x16, 3, 0, 0x20, 0};
                static volatile uint8_t sent;
                ISR(USART_UDRE_vect) {
                    UDR = status[sent++];
                    if (sent == 8) UCSRB &= ~_BV(UDRIE);
                }
                int main(void) {
                    status[3] = eeprom_read_byte(&unit);
                    uint16_t crc = 0xFFFF;
                    for (uint8_t i = 2; i < 6; i++) crc = _crc_xmodem_update(crc, status[i]);
                    status[6] = crc >> 8;
                    status[7] = crc;
                    UBRRH = 0;
                    UBRRL = 16;
                    UCSRA = _BV(U2X);
                    UCSRC = _BV(URSEL) | _BV(UCSZ1) | _BV(UCSZ0);
                    UCSRB = _BV(RXEN) | _BV(TXEN);
                    sei();
                    for (;;) {
                        for (uint8_t i = 0; i < 7; i++) {
                            loop_until_bit_is_set(UCSRA, RXC);
                            (void) UDR;
                        }
                        _delay_us(300);
                        sent = 0;
                        UCSRB |= _BV(UDRIE);
                    }
                }
                """, "atmega32", folder);

        run(NET, image, "timing").exits(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"for (;;) {}", "*(volatile char *) 0xF000 = 1;", "((void (*)(void)) 0xF000)();"})
    void firmwareThatHangsOrCrashesFails(String body) throws Exception {
        Path image = AvrTools.compile("int main(void) { " + body + " }", "atmega328p", folder);

        assertThat(run(NET, image, "timing").exits(1).out()).contains("rule node-answers failed");
    }

    @Test
    void anImageForAnotherChipIsRefused() throws Exception {
        Path image = AvrTools.compile("int main(void) {}", "attiny85", folder);

        assertThat(run(NET, image, "timing").exits(2).err())
                .contains("own.elf", "built for the attiny85", "atmega328p");
        assertThat(runOnBench("chips: {node: {chip: atmega8, image: own.elf}}", "timing")
                        .exits(2)
                        .err())
                .contains("built for the attiny85, not the atmega8");
    }

    @Test
    void avrdudeFlashesABoardThroughItsBootloaderAndTheSuitesJudgeIt() throws Exception {

        AvrTools.make(AvrTools.NODE, folder, "");
        Path example = AvrTools.source("examples/avr-board");

        Path bench = Files.copy(example.resolve("bench.yaml"), folder.resolve("bench.yaml"));
        Path image = folder.resolve("node.hex");
        Object[] command = {
            "run", "--bench", bench, "--firmware", image, "--suite", "timing", "--out", folder.resolve("out")
        };
        Process board = AvrTools.startBoard(folder);
        try {
            Cli.run(command).exits(0);
            assertThat(folder.resolve("out/record.json"))
                    .content()
                    .contains("node.hex", Programs.run("sha256sum", image).substring(0, 64));

            AvrTools.make(AvrTools.NODE, folder, "crc-swapped");
            assertThat(Cli.run(command).exits(1).out()).contains("rule crc failed");
        } finally {
            board.destroyForcibly().waitFor();
        }
    }
}
