package dev.busbench.cli.internal.option;

import dev.busbench.bench.BenchProvider;
import dev.busbench.input.InputException;
import dev.busbench.input.Values;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.PortChoice;
import java.nio.file.Path;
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
                    "A bench of one serial port: a path, rfc2217://host:port or tcp://host:port. It needs --profile.")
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
            description = "A .hex or .elf file to run in a simulated chip, or to flash on a --bench that can.")
    private @Nullable Path firmware;

    /** The bench's source, with no hardware touched yet. On a port or in a chip, the device is the slaves unless {@code dut} says otherwise. */
    public BenchProvider provider(@Nullable String profile, Side dut) {
        if (port == null && (dtr != null || rts != null || reset != null)) {
            throw new InputException("--dtr, --rts and --reset go with --port; a bench file has keys for them");
        }
        if (firmware != null) {
            return running(firmware, profile, dut);
        }
        if (port != null) {
            if (file != null) {
                throw new InputException("give --bench or --port, not both");
            }
            if (profile == null) {
                throw new InputException("--port needs --profile; 'busbench profiles' lists them");
            }
            PortChoice choice =
                    new PortChoice(port, state("--dtr", dtr), state("--rts", rts), Optional.ofNullable(reset));
            return BenchSource.find().onPort(Profiles.named(profile), dut == Side.BOTH ? Side.SLAVES : dut, choice);
        }
        return file == null ? BenchSource.find().emulated() : BenchSource.find().load(file);
    }

    @Nullable
    public Path file() {
        return file;
    }

    private static Optional<Boolean> state(String option, @Nullable String text) {
        try {
            return Optional.ofNullable(text).map(Values::flag);
        } catch (InputException e) {
            throw new InputException(option + " is on or off", e);
        }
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
