package dev.busbench.boards;

import static dev.busbench.boards.FileRuns.assertVerdict;
import static dev.busbench.boards.FileRuns.test;
import static dev.busbench.boards.FileRuns.uno;
import static dev.busbench.verdict.internal.Outcome.FAIL;
import static dev.busbench.verdict.internal.Outcome.INCONCLUSIVE;
import static dev.busbench.verdict.internal.Outcome.PASS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchProvider;
import dev.busbench.cli.Cli;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.testing.Sketches;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Arduino core's own drivers against the parts that the harness plays. */
class PartsTest {
    /** Takes lines such as {@code w 48 0 1} (I²C write), {@code r 48 2} (read) and {@code s 9f 0} (SPI), all in hex. */
    private static final String SHELL = """
            #include <SPI.h>
            #include <Wire.h>
            void show(int value) { Serial.print(' '); Serial.print(value, HEX); }
            void setup() {
              Serial.begin(115200);
              Wire.begin();
              Wire.setWireTimeout(25000, true);
              SPI.begin();
              SPI.beginTransaction(SPISettings(1000000, MSBFIRST, SPI_MODE0));
            }
            void loop() {
              char line[64] = "", *at = line + 1;
              if (!Serial.readBytesUntil('\\n', line, 63)) return;
              Serial.print('=');
              if (line[0] == 's') {
                digitalWrite(SS, LOW);
                while (*at) show(SPI.transfer(strtol(at, &at, 16)));
                digitalWrite(SS, HIGH);
              } else if (line[0] == 'w') {
                Wire.beginTransmission((int)strtol(at, &at, 16));
                while (*at) Wire.write((int)strtol(at, &at, 16));
                show(Wire.endTransmission());
              } else {
                int address = strtol(at, &at, 16);
                Wire.requestFrom(address, (int)strtol(at, &at, 16));
                while (Wire.available()) show(Wire.read());
              }
              Serial.println();
            }
            """;

    private static final String BIT_BANGED = """
            #define line(pin, high) (high ? DDRC &= ~_BV(pin) : DDRC |= _BV(pin))
            bool clock(bool out) {
              line(4, out);
              _delay_us(LOW_TIME);
              line(5, true);
              _delay_us(12);
              bool in = PINC & _BV(4);
              line(5, false);
              return in;
            }
            int transfer(int out) {
              int in = 0;
              for (int bit = 0x100; bit; bit >>= 1) in = in << 1 | clock(out & bit);
              return in >> 1;
            }
            void setup() {
              Serial.begin(115200);
              delay(1);
              line(4, false); _delay_us(12); line(5, false);
              transfer(0x48 << 2 | 3);
              int value = transfer(0x1FF);
              line(4, false); _delay_us(12); line(5, true); _delay_us(12); line(4, true);
              Serial.println(value);
            }
            void loop() {}
            """;

    private static final String I2C = "buses: {b: {profile: i2c, lines: {SCL: A5, SDA: A4}, set: {mode: standard}}}\n";
    private static final String SENSOR = I2C + "parts: {p: {bus: b, address: 0x48, registers: {0: [25, 0x80]}}}\n";
    private static final String SPI = "buses: {b: {profile: spi, lines: {CLK: D13, MOSI: D11, MISO: D12, CS: D10}}}\n";

    @TempDir
    static Path folder;

    private static Path shell;

    @BeforeAll
    static void compile() {
        shell = Sketches.compile(folder, "shell", SHELL);
    }

    /** A step such as {@code r 48 1 = 19} types a line and checks its answer; any other is taken as it is. */
    private static RunRecord run(String head, String... steps) throws IOException {
        Stream<String> typed = Stream.of(steps)
                .flatMap(step -> step.contains(" =")
                        ? Stream.of(
                                "send: '" + step.replaceFirst(" =.*", "") + "'",
                                "expect: '^" + step.replaceFirst(".* =", "=") + "$', within: 100ms")
                        : Stream.of(step));
        return FileRuns.run(
                folder,
                uno(shell),
                head + test(Stream.concat(Stream.of("wait: 5ms"), typed).toArray(String[]::new)));
    }

    @Test
    void aRegisterDeviceHasAPointer() throws IOException {
        RunRecord record = run(
                SENSOR,
                "r 48 3 = 19 80 0",
                "w 48 5 aa bb = 0",
                "written: {p: [5, 0xAA, 0xBB]}",
                "holds: {p: {6: [0xBB]}}",
                "set: {p: {7: [3]}}",
                "r 48 1 = 3",
                "w 49 0 = 2");

        assertVerdict(record, PASS);
        assertThat(record.transactions()).isEqualTo(4);
    }

    @Test
    void writtenTakesOnlyALaterTransferOfExactlyThoseBytes() throws IOException {
        String written = "written: {p: [5, 1]}, within: 20ms";

        assertVerdict(run(SENSOR, "w 48 5 1 2 = 0", written), FAIL).contains("was [0x05, 0x01, 0x02]");
        assertVerdict(run(SENSOR, "w 48 5 1 = 0", written, written), FAIL).contains("no later write");
        assertVerdict(run(SENSOR, "w 48 5 1 = 0", "r 48 1 = 0", written), FAIL);
    }

    @Test
    void aFaultReachesTheDriverAndIsNotHeldAgainstTheBoard() throws IOException {
        assertVerdict(run(SENSOR, "fault: {p: nack}", "w 48 0 = 2", "fault: {p: none}", "w 48 0 = 0"), PASS);
        assertVerdict(run(SENSOR, "fault: {p: stretch}, for: 5ms", "r 48 1 = 19"), PASS);
        assertVerdict(
                run(SENSOR, "fault: {p: stretch}", "w 48 0 = 5", "fault: {p: none}", "wait: 20ms", "w 48 0 = 0"), PASS);
        assertVerdict(
                run(SENSOR, "fault: {p: hold-data}", "w 48 0 = [45]", "fault: {p: none}", "wait: 20ms", "w 48 0 = 0"),
                PASS);
    }

    @Test
    void anEepromWrapsInItsPageAndIsDeafWhileItWrites() throws IOException {
        assertVerdict(
                run(
                        I2C + "parts: {p: {bus: b, address: 0x50, type: 24c02}}\n",
                        "w 50 7 1 2 = 0",
                        "w 50 = 2",
                        "wait: 5ms",
                        "w 50 0 = 0",
                        "r 50 9 = 2 FF FF FF FF FF FF 1 FF",
                        "reset: true",
                        "holds: {p: {7: [1]}}"),
                PASS);
        assertVerdict(
                run(
                        I2C + "parts: {p: {bus: b, address: 0x50, type: 24LC256}}\n",
                        "w 50 12 34 56 = 0",
                        "holds: {p: {0x1234: [0x56]}}"),
                PASS);
    }

    @Test
    void anSpiDeviceHasRegistersOrOneReply() throws IOException {
        assertVerdict(
                run(
                        SPI + "parts: {p: {bus: b, registers: {0x0F: [0x33]}}}\n",
                        "s 8f 0 = 0 33",
                        "s 20 47 = 0 0",
                        "written: {p: [0x20, 0x47]}",
                        "s a0 0 = 0 47"),
                PASS);
        assertVerdict(
                run(
                        SPI + "parts: {p: {bus: b, reply: [1, 0x90]}}\n",
                        "s 0 0 = 1 90",
                        "fault: {p: nack}",
                        "s 0 0 = FF FF"),
                PASS);
    }

    @Test
    void aFlashNeedsItsWriteEnableAndItsErase() throws IOException {
        String read = "s 3 0 1 0 0 = FF FF FF FF ";
        String any = " =.*";

        assertVerdict(
                run(
                        SPI + "parts: {p: {bus: b, type: w25q32}}\n",
                        "s 9f 0 0 0 = FF EF 40 16",
                        "s 2 0 1 0 f0" + any,
                        read + "FF",
                        "s 6" + any,
                        "s 2 0 1 0 f0" + any,
                        read + "F0",
                        "s 6" + any,
                        "s 2 0 1 0 3f" + any,
                        read + "30",
                        "s 6" + any,
                        "s 20 0 0 0" + any,
                        "s 5 0 = FF 3",
                        "wait: 50ms",
                        "s 5 0 = FF 0",
                        read + "FF"),
                PASS);
    }

    @Test
    void aCommandThatTheFlashLacksIsALimitOfTheBench() throws IOException {
        assertVerdict(run(SPI + "parts: {p: {bus: b, type: w25q32}}\n", "s 4b 0 = 1 2"), INCONCLUSIVE)
                .contains("no command 0x4B");
    }

    @Test
    void aBenchThatAnswersLateRefusesAFastBus() throws IOException {
        String steps = test("wait: 5ms", "send: r 48 1", "expect: '^= 0$', within: 100ms");

        assertVerdict(FileRuns.run(folder, asSlowAsGpio(), SENSOR + steps), INCONCLUSIVE)
                .contains("plays p only up to 10000 Hz", "give its 'rate'");
        assertVerdict(
                        FileRuns.run(folder, asSlowAsGpio(), SENSOR.replace("set:", "rate: 1kHz, set:") + steps),
                        INCONCLUSIVE)
                .contains("faster than its 'rate'");
    }

    /** The Uno, on a bench that says that it takes 50 µs to answer an edge. */
    private static BenchProvider asSlowAsGpio() {
        BenchProvider uno = uno(shell);
        return changed(
                BenchProvider.class,
                uno,
                "open",
                bench -> changed(Bench.class, (Bench) bench, "reaction", none -> Nanos.micros(50)));
    }

    private static <T> T changed(Class<T> type, T real, String method, UnaryOperator<Object> change) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, called, arguments) -> {
                    Object result = called.invoke(real, arguments);
                    return called.getName().equals(method) ? change.apply(result) : result;
                }));
    }

    @Test
    void aDriverThatPrintsTheRightValueFailsOnItsShortClock() throws IOException {
        Path file = Files.writeString(folder.resolve("banged.yaml"), "version: 1\n" + SENSOR + test("expect: '^25$'"));
        Path good = Sketches.compile(folder, "good", "#define LOW_TIME 6\n" + BIT_BANGED);
        Path hasty = Sketches.compile(folder, "hasty", "#define LOW_TIME 0\n" + BIT_BANGED);

        assertVerdict(FileRuns.run(folder, uno(good), SENSOR + test("expect: '^25$'")), PASS);
        assertThat(Cli.run("run", file, "--board", "arduino-uno", "--firmware", hasty, "--out", folder.resolve("out"))
                        .exits(1)
                        .out())
                .contains("rule t-low failed")
                .doesNotContain("printed no line");
    }
}
