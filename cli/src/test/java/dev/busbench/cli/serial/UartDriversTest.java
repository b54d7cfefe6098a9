package dev.busbench.cli.serial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real UARTs and their kernel drivers do, played by a preloaded stand-in under the real jSerialComm. */
@Timeout(300)
class UartDriversTest {
    private static final String OPEN = "dtr on rts on";
    private static final String REST = "dtr off rts off";
    private static Path library;

    @TempDir
    Path folder;

    private FakeUart kernel;
    private PtyBoard board;
    private volatile boolean needsDtr;

    @BeforeAll
    static void build(@TempDir Path shared) throws Exception {
        library = FakeUart.build(shared);
    }

    @BeforeEach
    void connect() throws Exception {
        kernel = new FakeUart(folder, library);
        board = new PtyBoard(folder.resolve("cable"), () -> {
            List<String> states = Files.readAllLines(kernel.file("modem"));
            return needsDtr && states.get(states.size() - 1).equals(REST) ? new byte[0] : PtyBoard.GOOD;
        });
    }

    @AfterEach
    void disconnect() throws IOException {
        if (board != null) {
            board.close();
        }
    }

    private Path plug(String name, String driver) throws Exception {
        return kernel.plug(name, driver, name.matches("tty(USB|ACM).") ? "1-2" : "", board.cable.near());
    }

    private Cli run(String port, String more) throws Exception {
        return kernel.run(PtyBoard.run(folder, "--bench", PtyBoard.bench(folder, port, more)));
    }

    @Test
    void theKernelsRs485ModeStaysOnAndKeepsRtsToItself() throws Exception {
        Files.createFile(kernel.file("rs485"));

        run("path: " + plug("ttyAMA0", "uart-pl011") + ", direction: rts", "").exits(0);

        assertThat(kernel.file("rs485")).exists();
        assertThat(kernel.modem()).containsExactly(OPEN, REST);
    }

    @Test
    void aParityBitThatTheDriverDropsIsABenchError() throws Exception {
        String port = "path: " + plug("ttyS0", "bcm2835-aux-uart");
        run(port, "parameters: {parity: even, stop: 2}").exits(0);

        Files.createFile(kernel.file("plain"));

        assertThat(run(port, "parameters: {parity: even, stop: 2}").exits(3).out())
                .contains("was set to 19200 baud 8E2, but its driver sends 8N1", "ttyAMA0");
    }

    @Test
    void rtsTurnsTheBusOnlyWithADriverThatKnowsWhenAFrameHasLeft() throws Exception {
        Path ch341 = kernel.plug("ttyUSB1", "ch341-uart", "1-3", board.cable.near());
        assertThat(kernel.run("doctor", "--bench", PtyBoard.bench(folder, "path: " + ch341 + ", direction: rts", ""))
                        .exits(3)
                        .out())
                .contains("ch341-uart", "too soon", "FTDI");

        run("path: " + plug("ttyUSB0", "ftdi_sio") + ", direction: rts", "").exits(0);

        assertThat(kernel.modem()).containsExactly(OPEN, REST, "dtr off rts on", REST);
    }

    @Test
    void theNinthBitIsRefusedOnADriverThatFlagsAWholePacket() throws Exception {
        Cli run = kernel.run(
                PtyBoard.run(folder, "--profile", "rs485-greenhouse", "--port", plug("ttyUSB0", "ftdi_sio")));

        assertThat(run.exits(3).out()).contains("ftdi_sio", "ninth bits would be wrong", "CP210x");
    }

    @Test
    void aBoardWithItsOwnUsbGetsDtrOnAPortAndIsNotBlamedOnABench() throws Exception {
        needsDtr = true;
        Path port = plug("ttyACM0", "cdc_acm");

        assertThat(run("path: " + port + ", latency: 5ms", "").exits(4).out()).contains("may need 'dtr: on'");
        assertThat(kernel.modem()).as("a bench file's DTR is off").containsExactly(OPEN, REST);

        kernel.run(PtyBoard.run(folder, "--profile", folder.resolve("board.yaml"), "--port", port))
                .exits(0);
        assertThat(kernel.modem()).containsExactly(OPEN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "arduino | dtr: off | dtr off rts off; dtr on rts on; dtr off rts off",
                "ESP32 | dtr: on | dtr on rts off; dtr off rts on; dtr off rts off; dtr on rts off",
                "[DTR on, 20ms] | rts: on | dtr off rts on; dtr on rts on; dtr off rts on"
            })
    void aSequenceResetsTheBoardAndLeavesTheLinesAtRest(String sequence, String rest, String states) throws Exception {
        run(
                        "path: " + plug("ttyUSB0", "cp210x") + ", " + rest,
                        "reset: {port: usb, settle: 0, sequence: " + sequence + "}")
                .exits(0);

        assertThat(String.join("; ", kernel.modem())).isEqualTo(OPEN + "; " + states);
    }

    @Test
    void theKernelsConsoleIsRefused() throws Exception {
        Files.writeString(kernel.file("sys/console/active"), "tty1 ttyS0\n");

        Cli doctor =
                kernel.run("doctor", "--bench", PtyBoard.bench(folder, "path: " + plug("ttyS0", "serial8250"), ""));

        assertThat(doctor.exits(3).out()).contains("is the kernel's console", "raspi-config");
    }

    /** The command takes the board's port away, gives its name to another board, and brings it back as ttyACM1. */
    @ParameterizedTest
    @ValueSource(strings = {"reset", "flash"})
    void aUsbPortThatComesBackUnderAnotherNameIsFollowed(String section) throws Exception {
        try (PtyBoard before = new PtyBoard(folder.resolve("before"), () -> new byte[0]);
                PtyBoard other = new PtyBoard(folder.resolve("other"), () -> new byte[] {0x55, 9})) {
            Path port = kernel.plug("ttyACM0", "cdc_acm", "1-2", before.cable.near());
            kernel.plug("ttyACM1", "cdc_acm", "1-2", board.cable.near());
            kernel.plug("spare", "cdc_acm", "1-3", other.cable.near());
            Files.move(kernel.file("sys/ttyACM1"), kernel.file("returning"));
            Files.writeString(folder.resolve("restart.sh"), """
                    rm sys/ttyACM0 dev/ttyACM0
                    sleep 0.3
                    mv dev/spare dev/ttyACM0; mv dev/spare.pty dev/ttyACM0.pty; mv sys/spare sys/ttyACM0
                    (trap '' TERM; sleep 0.3; mv returning sys/ttyACM1) >/dev/null 2>&1 &
                    """);

            run("path: " + port + ", dtr: on", section + ": {command: [sh, restart.sh]}")
                    .exits(0);
        }
    }

    @Test
    void aDevicesOtherPortIsNotTakenForTheOneThatIsStillAway() throws Exception {
        try (PtyBoard before = new PtyBoard(folder.resolve("before"), () -> new byte[0]);
                PtyBoard other = new PtyBoard(folder.resolve("other"), () -> new byte[] {0x55, 9})) {
            Path port = kernel.plug("ttyACM0", "cdc_acm", "1-2", before.cable.near());
            kernel.plug("ttyACM1", "cdc_acm", "1-2:1.2", other.cable.near());
            kernel.plug("ttyACM2", "cdc_acm", "1-2", board.cable.near());
            Files.move(kernel.file("sys/ttyACM2"), kernel.file("returning"));
            Files.writeString(folder.resolve("restart.sh"), """
                rm sys/ttyACM0 dev/ttyACM0
                (trap '' TERM; sleep 1; mv returning sys/ttyACM2) >/dev/null 2>&1 &
                """);

            run("path: " + port + ", dtr: on", "reset: {command: [sh, restart.sh]}")
                    .exits(0);
        }
    }

    @Test
    void aLoopbackSaysWhichFormatsTheDriverDrops() throws Exception {
        try (LoopedCable cable = new LoopedCable(folder.resolve("loop"), 0)) {
            Path port = kernel.plug("ttyAMA0", "uart-pl011", "", cable.near());
            assertThat(kernel.run("doctor", "--loopback", "--port", port)
                            .exits(0)
                            .out())
                    .contains("intact: 8N1, 8E1, 8O1, 8N2, 7E1", "both values are sent and come back");

            Files.createFile(kernel.file("plain"));

            assertThat(kernel.run("doctor", "--loopback", "--port", port)
                            .exits(0)
                            .out())
                    .contains("intact: 8N1\n", "not 8E1", "not 8N2", "has no mark and space parity");
        }
    }
}
