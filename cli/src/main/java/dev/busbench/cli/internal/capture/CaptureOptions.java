package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.filter.GlitchFilter;
import dev.busbench.filter.Trigger;
import dev.busbench.filter.Window;
import dev.busbench.filter.internal.EdgeCounter;
import dev.busbench.format.Captures;
import dev.busbench.format.ReadOptions;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Rule;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Nanos;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The capture that a command reads, how to read it, and which part. */
final class CaptureOptions {
    private static final String VIOLATION = "violation";
    private static final String DEFAULT_WINDOW = "50ms";

    @Parameters(
            index = "0",
            paramLabel = "CAPTURE",
            description = "A capture file, or a folder of Saleae binary files.")
    private Path path;

    @Option(
            names = "--samplerate",
            paramLabel = "RATE",
            description = "The sample rate, such as 24MHz, for a file with no time base.")
    private @Nullable String sampleRate;

    @Option(
            names = "--threshold",
            paramLabel = "VOLTS",
            description = "Reads analog channels as logic, with this threshold. Without it they are skipped.")
    private @Nullable String threshold;

    @Option(
            names = "--hysteresis",
            paramLabel = "VOLTS",
            description =
                    "The width of a band around the threshold in which a level holds. Default: a tenth of the threshold where a standard bus is judged or detected, else 0.")
    private @Nullable String hysteresis;

    @Option(
            names = "--signals",
            paramLabel = "NAME[,NAME...]",
            description = "Reads only these signals of a VCD or FST file, such as 'clk,top.spi.*'.")
    private @Nullable List<String> signals;

    @Option(names = "--glitch", paramLabel = "TIME", description = "Removes pulses shorter than this, such as 50ns.")
    private @Nullable String glitch;

    @Option(
            names = "--trigger",
            paramLabel = "WHEN",
            description =
                    "Keeps a window around a time (2.5s), or the first edge (CLK=rising), pattern (IO1=0,IO2=0) or, with --profile, violation (violation, or violation:RULE).")
    private @Nullable String trigger;

    @Option(
            names = "--before",
            paramLabel = "TIME",
            description = "The window before the trigger. Default: " + DEFAULT_WINDOW + ".")
    private @Nullable String before;

    @Option(
            names = "--after",
            paramLabel = "TIME",
            description = "The window after the trigger. Default: " + DEFAULT_WINDOW + ".")
    private @Nullable String after;

    Path path() {
        return path;
    }

    boolean triggersOnViolation() {
        return trigger != null && trigger.split(":", 2)[0].strip().equalsIgnoreCase(VIOLATION);
    }

    /** Opens the capture for a command that has no judge; {@code forStandardBus} if it judges or detects one. */
    Capture open(Terminal terminal, boolean forStandardBus) {
        return open(terminal, null, forStandardBus);
    }

    /** Opens the capture; a violation trigger uses the judge. */
    Capture open(Terminal terminal, @Nullable Judge judge) {
        return open(
                terminal,
                judge,
                judge != null
                        && judge.protocol() instanceof Profile profile
                        && FileProfile.standardOf(profile).isPresent());
    }

    private Capture open(Terminal terminal, @Nullable Judge judge, boolean forStandardBus) {
        ReadOptions options = withVoltages(readOptions(terminal), forStandardBus);
        Capture capture = Captures.open(path, options);
        if (hysteresis == null && options.hysteresis() > 0 && hasAnalog(capture)) {
            terminal.note("analog channels are read with --hysteresis "
                    + BigDecimal.valueOf(options.hysteresis())
                            .stripTrailingZeros()
                            .toPlainString() + "V");
        }
        if (glitch != null) {
            capture = new GlitchFilter(capture, value("--glitch", glitch, Values::duration));
        }
        if (trigger == null) {
            if (before != null || after != null) {
                throw new InputException("--before and --after need a --trigger");
            }
            return capture;
        }
        long lead = value("--before", Objects.requireNonNullElse(before, DEFAULT_WINDOW), Values::duration);
        long tail = value("--after", Objects.requireNonNullElse(after, DEFAULT_WINDOW), Values::duration);
        String when = trigger;
        long at = find(when, capture, judge)
                .orElseThrow(() -> new InputException(path + ": the trigger " + Names.quote(when) + " never fires"));
        terminal.note("triggered at " + Nanos.exactInstant(at));
        return new Window(capture, at - lead, at + tail);
    }

    private ReadOptions readOptions(Terminal terminal) {
        ReadOptions options = ReadOptions.defaults()
                .withSignals(signalNames())
                .withNotes(terminal::note)
                .withProgress(new ProgressBar(terminal, String.valueOf(path.getFileName()), System::nanoTime));
        if (sampleRate != null) {
            options = options.withSampleRate(value("--samplerate", sampleRate, Values::frequency));
        }
        return options;
    }

    private ReadOptions withVoltages(ReadOptions options, boolean forStandardBus) {
        if (threshold == null) {
            if (hysteresis != null) {
                throw new InputException("--hysteresis needs a --threshold");
            }
            return options;
        }
        double volts = value("--threshold", threshold, Values::voltage);
        // UM10204 gives an input 5 % of VDD, and the threshold is at half of VDD.
        double usual = forStandardBus ? Math.round(Math.abs(volts) / 10 * 1e9) / 1e9 : 0;
        return options.withThreshold(volts)
                .withHysteresis(hysteresis == null ? usual : value("--hysteresis", hysteresis, Values::voltage));
    }

    private static boolean hasAnalog(Capture capture) {
        return IntStream.range(0, capture.channels().size())
                .anyMatch(channel -> capture.voltages(channel).isPresent());
    }

    /** picocli's own splitting would drop empty names, and so take a lone comma for all signals. */
    private List<String> signalNames() {
        List<String> names = new ArrayList<>();
        for (String list : Objects.requireNonNullElse(signals, List.<String>of())) {
            names.addAll(List.of(list.split(",", -1)));
        }
        return names;
    }

    private OptionalLong find(String when, Capture capture, @Nullable Judge judge) {
        String[] parts = when.split(":", 2);
        if (!triggersOnViolation()) {
            boolean isTime = when.matches("\\s*[\\d.][^=]*");
            return isTime
                    ? reached(value("--trigger", when, Values::duration), capture)
                    : Trigger.parse(when).find(capture);
        }
        if (judge == null) {
            throw new InputException("a violation trigger needs the --profile of convert or view");
        }
        List<Rule> all = judge.protocol().rules();
        List<Rule> rules = parts.length == 1 ? all : List.of(Names.<Rule>find("rule", parts[1], all, Rule::id));
        return judge.judge(capture).with(Verdict.FAIL).stream()
                .filter(result -> rules.contains(result.rule()))
                .mapToLong(result -> result.violations().get(0).at())
                .findFirst();
    }

    /** The time, if the capture holds it. */
    private static OptionalLong reached(long time, Capture capture) {
        EdgeCounter until = EdgeCounter.of(new Window(capture, Long.MIN_VALUE, time));
        return until.hasLevels() && until.end() == time ? OptionalLong.of(time) : OptionalLong.empty();
    }

    private static <T> T value(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }
}
