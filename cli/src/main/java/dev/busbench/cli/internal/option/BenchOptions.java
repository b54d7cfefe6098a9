package dev.busbench.cli.internal.option;

import dev.busbench.bench.BenchProvider;
import dev.busbench.input.InputException;
import dev.busbench.input.Values;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.BoardChoice;
import dev.busbench.run.internal.PortChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which bench a run uses. */
public final class BenchOptions {
    @Option(names = "--bench", paramLabel = "FILE", description = "The bench file. Default: the emulated bench.")
    private @Nullable Path file;

    @Option(
            names = "--port",
            paramLabel = "PATH",
            description =
                    "A bench of one serial port: a path, rfc2217://host:port or tcp://host:port. It is the board's console, or with --profile its bus.")
    private @Nullable String port;

    @Option(
            names = "--dtr",
            paramLabel = "on|off",
            description =
                    "The state of DTR on --port. Default: off; both are on for a USB CDC port (ttyACM) if neither is given.")
    private @Nullable String dtr;

    @Option(names = "--rts", paramLabel = "on|off", description = "The state of RTS on --port.")
    private @Nullable String rts;

    @Option(
            names = "--reset",
            paramLabel = "SEQUENCE",
            description = "Resets the board on --port before each test, through DTR and RTS: arduino or esp32.")
    private @Nullable String reset;

    @Option(
            names = "--firmware",
            paramLabel = "IMAGE",
            description = "An image to run on a simulated --board or chip, or to flash on a --bench that can.")
    private @Nullable Path firmware;

    @Option(
            names = "--board",
            paramLabel = "NAME",
            description = "A simulated board to run --firmware on, such as arduino-uno or microbit, or a board file.")
    private @Nullable String board;

    @Option(
            names = "--map",
            paramLabel = "LINE=PIN",
            description = "With --board and --profile: the pin for one of the profile's lines.")
    private List<String> map = new ArrayList<>();

    /** The bench's source, with no hardware touched yet. On a port or in a chip, the device is the slaves unless {@code dut} says otherwise. */
    public BenchProvider provider(@Nullable String profile, Side dut) {
        return provider(profile, dut, false);
    }

    /** The same, for a run that may have tests with no profile. */
    public BenchProvider provider(@Nullable String profile, Side dut, boolean hasBoardTests) {
        requireCompanions(profile);
        if (board != null) {
            return simulated(board, profile, dut, hasBoardTests);
        }
        if (firmware != null && hasBoardTests && file == null && port == null && profile == null) {
            throw new InputException("--firmware needs --board, such as arduino-uno, or a --bench that can flash it");
        }
        if (firmware != null) {
            return running(firmware, profile, dut);
        }
        if (port != null) {
            return onPort(port, profile, dut, hasBoardTests);
        }
        return file == null ? BenchSource.find().emulated() : BenchSource.find().load(file);
    }

    @Nullable
    public Path file() {
        return file;
    }

    private void requireCompanions(@Nullable String profile) {
        if (!map.isEmpty() && (board == null || profile == null)) {
            throw new InputException("--map goes with --board and --profile; a test file names its own lines");
        }
        if (port == null && (dtr != null || rts != null || reset != null)) {
            throw new InputException("--dtr, --rts and --reset go with --port; a bench file has keys for them");
        }
    }

    private BenchProvider onPort(String path, @Nullable String profile, Side dut, boolean hasBoardTests) {
        if (file != null) {
            throw new InputException("give --bench or --port, not both");
        }
        if (profile == null && !hasBoardTests) {
            throw new InputException("--port needs --profile or a test file; 'busbench profiles' lists the profiles");
        }
        PortChoice choice = new PortChoice(path, state("--dtr", dtr), state("--rts", rts), Optional.ofNullable(reset));
        if (profile == null) {
            return BenchSource.find().onConsole(choice);
        }
        return BenchSource.find().onPort(Profiles.named(profile), dut == Side.BOTH ? Side.SLAVES : dut, choice);
    }

    private static Optional<Boolean> state(String option, @Nullable String text) {
        try {
            return Optional.ofNullable(text).map(Values::flag);
        } catch (InputException e) {
            throw new InputException(option + " is on or off", e);
        }
    }

    private BenchProvider simulated(String name, @Nullable String profile, Side dut, boolean hasBoardTests) {
        if (file != null || port != null) {
            throw new InputException("give one of --board, --bench and --port");
        }
        if (firmware == null) {
            throw new InputException("--board needs --firmware, the image to run");
        }
        if (profile == null && !hasBoardTests) {
            throw new InputException("--board needs a test file or --profile; 'busbench init' writes an example");
        }
        return BenchSource.find()
                .onBoard(
                        profile == null
                                ? BoardChoice.of(name, firmware)
                                : new BoardChoice(
                                        name,
                                        firmware,
                                        Optional.of(Profiles.named(profile)),
                                        dut == Side.BOTH ? Side.SLAVES : dut,
                                        Assignments.parse("--map", map)));
    }

    private BenchProvider running(Path image, @Nullable String profile, Side dut) {
        if (port != null) {
            throw new InputException("--port cannot flash; give --firmware a --bench file with a 'flash' command");
        }
        if (file != null) {
            return BenchSource.find().load(file, image);
        }
        if (profile == null) {
            throw new InputException("--firmware needs --profile or --bench; 'busbench profiles' lists the profiles");
        }
        return BenchSource.find().simulated(Profiles.named(profile), dut == Side.BOTH ? Side.SLAVES : dut, image);
    }
}
