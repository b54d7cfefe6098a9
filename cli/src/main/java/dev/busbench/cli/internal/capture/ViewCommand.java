package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.option.JudgingOptions;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.decode.Word;
import dev.busbench.detect.internal.DetectedBus;
import dev.busbench.filter.Window;
import dev.busbench.input.InputException;
import dev.busbench.input.Settings;
import dev.busbench.junit.Suite;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.reports.internal.viewer.ViewerPage;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.rule.Violation;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.ChannelMap;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code busbench view}. */
@Command(description = "Writes a capture as one HTML page, with zoom, cursors, decoded rows and violations.")
public final class ViewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private CaptureOptions capture;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The page. Default: the capture's name with .html, in the current folder.")
    private @Nullable Path out;

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = "Shows this profile's transactions, verdict and violations.")
    private @Nullable String profile;

    @Option(
            names = "--dut",
            paramLabel = "SIDE",
            description = "The side that the profile judges: master, slaves or all (the default).")
    private @Nullable String dut;

    /** Its {@code --map} and {@code --set} serve the profile too. */
    @Mixin
    private DecoderOptions decoding;

    public ViewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The name of a capture's page: {@code boot.vcd.gz} gives {@code boot.html}. */
    static Path pageFor(Path capture) {
        return Path.of(nameOf(capture).replaceFirst("(?i)(?<=.)(\\.[a-z]\\w*)?(\\.gz)?$", "") + ".html");
    }

    private static String nameOf(Path capture) {
        return String.valueOf(capture.toAbsolutePath().normalize().getFileName());
    }

    @Override
    public Integer call() {
        refuseStrayOptions();
        Path file = out == null ? pageFor(capture.path()) : out;
        try {
            if (Files.exists(file) && Files.exists(capture.path()) && Files.isSameFile(file, capture.path())) {
                throw new InputException(file + ": that is the capture itself; choose another name with --out");
            }
            WholeFile.write(file, (profile == null ? decoded() : judged(Profiles.named(profile)))::writeTo);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        terminal.status("");
        terminal.out().println(file);
        return ExitCode.PASS;
    }

    private void refuseStrayOptions() {
        if (profile != null && decoding.isGiven()) {
            throw new InputException("give --profile or --decoder, not both; a profile brings its own decoded rows");
        }
        if (profile == null && dut != null) {
            throw new InputException("--dut needs a --profile");
        }
    }

    private ViewerPage decoded() {
        if (decoding.isGiven()) {
            // A misspelt name should not wait for a long capture to be read.
            decoding.decoder();
        }
        Capture opened = capture.open(terminal, false);
        ViewerPage page = new ViewerPage(nameOf(capture.path()), opened);
        if (decoding.isGiven()) {
            decoding.decode(opened, word -> page.annotate(word.annotation()), terminal::note);
        } else {
            showDetected(opened, page);
        }
        return page;
    }

    private void showDetected(Capture opened, ViewerPage page) {
        List<DetectedBus> buses = new BusChoice(terminal, opened, decoding.map(), decoding.settings()).all();
        try {
            for (DetectedBus bus : buses) {
                DecoderOptions.decode(
                        bus,
                        opened,
                        word -> page.annotate(buses.size() == 1 ? word.annotation() : inOwnRow(word, bus)),
                        terminal::note);
            }
        } catch (ViewerPage.TooLargeException e) {
            // Nobody asked for these rows, so they must not cost the page.
            terminal.note("the decoded rows stop early: " + e.getMessage());
        }
    }

    /** Two buses of one kind have the same roles. */
    private static Annotation inOwnRow(Word word, DetectedBus bus) {
        Annotation label = word.annotation();
        return new Annotation(
                label.row() + " (" + bus.map().get(word.role()) + ")",
                label.start(),
                label.end(),
                label.text(),
                label.isError());
    }

    /** The window may cut the very transaction that broke the rule, so all of the capture is judged. */
    private static Judgement judgeWhole(Judge judge, Window window, ViewerPage page) {
        Judgement whole = judge.judge(window.source(), annotation -> {
            if (annotation.end() >= window.from() && annotation.start() <= window.to()) {
                page.annotate(annotation);
            }
        });
        UnaryOperator<List<Violation>> shown = all -> all.stream()
                .filter(v -> v.at() >= window.from() && v.at() <= window.to())
                .toList();
        List<RuleResult> rules = whole.rules().stream()
                .map(r -> new RuleResult(
                        r.rule(),
                        r.verdict(),
                        r.checked(),
                        r.failures(),
                        shown.apply(r.violations()),
                        shown.apply(r.doubts())))
                .toList();
        return new Judgement(whole.transactions(), rules, whole.timings(), whole.gaps());
    }

    private List<String> lines(Profile chosen, Judge judge, Capture opened) {
        try {
            return judge.asLines(opened).channels().stream().map(Channel::name).toList();
        } catch (InputException e) {
            throw MapAdvice.addTo(e, opened, chosen, decoding.map());
        }
    }

    private ViewerPage judged(Profile chosen) {
        Side side = dut == null ? Side.BOTH : JudgingOptions.side(dut);
        Settings settings = RunOptions.of(List.of(chosen), Suite.PROTOCOL, side, null, decoding.settings(), 0)
                .settingsOf(chosen);
        Judge judge = Judge.of(chosen).settings(settings).dut(side).map(decoding.map());
        Capture opened = capture.open(terminal, judge);
        List<String> lines = lines(chosen, judge, opened);
        ChannelMap map = ChannelMap.of(opened, lines, List.of(), decoding.map());
        ViewerPage page = new ViewerPage(nameOf(capture.path()), opened);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            map.channel(i).ifPresent(channel -> page.assign(line, channel));
        }
        Judgement judgement = opened instanceof Window window && capture.triggersOnViolation()
                ? judgeWhole(judge, window, page)
                : judge.judge(opened, page::annotate);
        page.conclude(Outcome.of(judgement.verdict()), judgement, judgement.timings());
        return page;
    }
}
