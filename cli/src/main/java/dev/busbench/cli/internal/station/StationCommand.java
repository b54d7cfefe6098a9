package dev.busbench.cli.internal.station;

import dev.busbench.bench.BenchProvider;
import dev.busbench.classpath.internal.UserClasses;
import dev.busbench.cli.internal.option.JudgingOptions;
import dev.busbench.cli.internal.option.StopOption;
import dev.busbench.cli.internal.option.TestsOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.station.internal.acceptance.Fixture;
import dev.busbench.station.internal.acceptance.RetestPolicy;
import dev.busbench.station.internal.acceptance.StationContext;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.operator.AccessPolicy;
import dev.busbench.station.internal.operator.EmulatedBoards;
import dev.busbench.station.internal.operator.FixtureSlot;
import dev.busbench.station.internal.operator.OperatorStation;
import dev.busbench.station.internal.operator.StationServer;
import dev.busbench.station.internal.results.Results;
import dev.busbench.station.internal.storage.DiskWatch;
import dev.busbench.station.internal.storage.Keep;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code busbench station}. */
@Command(description = "Serves the operator's page, and tests each board that is scanned there, until stopped.")
public final class StationCommand implements Callable<Integer> {
    private static final String DEFAULT_PROFILE = "pic-motor-bus";

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "Test files to run on each board, in place of the bundled suites.")
    private List<Path> testFiles = new ArrayList<>();

    @Option(
            names = "--bench",
            paramLabel = "FILE",
            description = "A fixture's bench file; repeat it for each. Default: two fixtures of emulated boards.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = "The profile to run. Default: the bench's, that of --tests, or " + DEFAULT_PROFILE + ".")
    private @Nullable String profile;

    @Option(
            names = "--suite",
            paramLabel = "S",
            description = "protocol, acceptance, timing or regression (all three; the default).")
    private String suite = "regression";

    @Option(names = "--set", paramLabel = "K=V", description = "Sets a parameter on every fixture.")
    private List<String> set = new ArrayList<>();

    @Mixin
    private TestsOption tests;

    @Option(names = "--listen", paramLabel = "HOST:PORT", description = "Where to serve. Default: ${DEFAULT-VALUE}.")
    private String listen = "127.0.0.1:8470";

    @Option(
            names = "--token",
            paramLabel = "SECRET",
            defaultValue = "${env:BUSBENCH_TOKEN}",
            description = "What a browser must show; needed unless --listen is loopback. Default: BUSBENCH_TOKEN.")
    private @Nullable String token;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Holds a folder for each board. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("boards");

    @Option(
            names = "--badge-pattern",
            paramLabel = "REGEX",
            description = "A scan that matches signs an operator in; its first group, if any, is the name.")
    private @Nullable String badges;

    @Mixin
    private StationOptions stationOptions;

    @Mixin
    private StorageOptions storage;

    @Mixin
    private StopOption stop;

    @Mixin
    private DatabaseOptions database;

    public StationCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        AccessPolicy access = AccessPolicy.of(listen, token);
        UserClasses own = tests.loadSuites(terminal, testFiles, profile);
        List<FixtureSlot> slots = new ArrayList<>();
        String notice = "";
        if (files.isEmpty()) {
            notice = addEmulated(own, slots);
            terminal.note(notice);
        }
        files.forEach(file -> addBench(own, file, slots));
        Keep keep = storage.keep();
        RetestPolicy retests = stationOptions.retests();
        DiskWatch disk = storage.watch(out, database, terminal);
        OperatorStation.Desk desk = new OperatorStation.Desk(
                stationOptions.signIn(badges),
                stationOptions::serial,
                notice,
                text -> terminal.progress(Names.printable(text)),
                disk,
                AfterLauncher::of);
        stationOptions.checkPattern();
        LimitsFile limits = stationOptions.limits();
        Results results = database.open();
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        try (results;
                disk;
                OperatorStation station = new OperatorStation(
                        new StationContext(stationOptions.station(), results, out, limits, keep, retests),
                        slots,
                        desk);
                StationServer server = new StationServer(access, station, results)) {
            disk.start();
            serveUntilStopped(server, over);
        } finally {
            DatabaseOptions.noteBacklog(results, terminal);
            over.complete(true);
        }
        return ExitCode.of(Outcome.ABORTED);
    }

    /** A signal ends the wait, and the JVM then stays until everything is {@code over}. */
    private void serveUntilStopped(StationServer server, CompletableFuture<Boolean> over) {
        CountDownLatch signal = new CountDownLatch(1);
        Thread hook = new Thread(
                () -> {
                    signal.countDown();
                    over.join();
                },
                "busbench station shutdown");
        Runtime.getRuntime().addShutdownHook(hook);
        terminal.out().println(server.url());
        terminal.flush();
        terminal.progress("open that address in a browser; Ctrl-C stops the station");
        try {
            signal.await();
        } catch (InterruptedException stopped) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
        terminal.progress("stopping: boards under test are aborted and stored");
    }

    private String addEmulated(UserClasses own, List<FixtureSlot> slots) {
        Fixture healthy = emulated(own, null, RunOptions.DEFAULT_SEED);
        healthy.benches().close();
        EmulatedBoards boards = new EmulatedBoards(healthy.options());
        for (String name : List.of("left", "right")) {
            slots.add(new FixtureSlot(
                    healthy.named(name), serial -> emulated(own, boards.fault(serial), boards.seed(serial))));
        }
        return boards.notice();
    }

    /** Reads the file now as well, so that a mistake in it stops the station before the first board. */
    private void addBench(UserClasses own, Path file, List<FixtureSlot> slots) {
        Fixture checked = described(own, file);
        checked.benches().close();
        AfterLauncher.of(checked.benches());
        if (slots.stream().map(FixtureSlot::name).anyMatch(checked.name()::equals)) {
            throw new InputException(
                    file + ": another fixture is named " + checked.name() + "; give each bench file its own 'name'");
        }
        slots.add(new FixtureSlot(checked, serial -> described(own, file)));
    }

    private Fixture emulated(UserClasses own, @Nullable String fault, long seed) {
        BenchProvider benches = BenchSource.find().emulated();
        RunOptions options = options(own, benches, fault, seed);
        return Fixture.of(benches, options, own.runner(benches, options).stopOnFailure(stop.isGiven()), null);
    }

    private Fixture described(UserClasses own, Path file) {
        BenchProvider benches = BenchSource.find().load(file);
        RunOptions options = options(own, benches, null, RunOptions.DEFAULT_SEED);
        return Fixture.of(benches, options, own.runner(benches, options).stopOnFailure(stop.isGiven()), file);
    }

    private RunOptions options(UserClasses own, BenchProvider benches, @Nullable String fault, long seed) {
        return JudgingOptions.setting(set)
                .runOptions(
                        benches,
                        profile,
                        suite,
                        fault,
                        seed,
                        () -> own.hasSuites() ? own.profiles() : List.of(Profiles.named(DEFAULT_PROFILE)));
    }
}
