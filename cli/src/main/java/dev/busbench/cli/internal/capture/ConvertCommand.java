package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.option.Assignments;
import dev.busbench.cli.internal.option.JudgingOptions;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.format.Captures;
import dev.busbench.input.InputException;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code busbench convert}. */
@Command(description = "Writes a capture, or a window of it, in another format.")
public final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private CaptureOptions capture;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write: .vcd, .sr or .csv, and .gz after it to compress.")
    private Path out;

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = "With '--trigger violation': the profile whose rules are checked.")
    private @Nullable String profile;

    @Option(
            names = "--dut",
            paramLabel = "SIDE",
            description = "With --profile: the side under test, which is master, slaves or all (the default).")
    private @Nullable String dut;

    @Option(
            names = "--map",
            paramLabel = "LINE=CHANNEL",
            description = "With --profile: names the channel that carries a line.")
    private List<String> map = new ArrayList<>();

    @Option(names = "--set", paramLabel = "K=V", description = "With --profile: sets a parameter.")
    private List<String> set = new ArrayList<>();

    public ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (Files.exists(out) && Files.exists(capture.path()) && Files.isSameFile(out, capture.path())) {
            throw new InputException(out + ": that is the capture itself; choose another name");
        }
        Captures.write(capture.open(terminal, judge()), out, terminal::note);
        terminal.status("");
        return ExitCode.PASS;
    }

    private @Nullable Judge judge() {
        if (profile == null) {
            if (!map.isEmpty() || !set.isEmpty() || dut != null) {
                throw new InputException("--dut, --map and --set need a --profile");
            }
            return null;
        }
        if (!capture.triggersOnViolation()) {
            throw new InputException("--profile needs --trigger violation");
        }
        Profile chosen = Profiles.named(profile);
        return Judge.of(chosen)
                .settings(chosen.defaults().with(Assignments.parse("--set", set)))
                .dut(dut == null ? Side.BOTH : JudgingOptions.side(dut))
                .map(Assignments.parse("--map", map));
    }
}
