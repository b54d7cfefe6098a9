package dev.busbench.cli.internal;

import dev.busbench.bench.BenchProvider;
import dev.busbench.cli.internal.factory.Fixture;
import dev.busbench.cli.internal.factory.LimitsFile;
import dev.busbench.cli.internal.factory.Line;
import dev.busbench.cli.internal.factory.LineOptions;
import dev.busbench.cli.internal.station.Door;
import dev.busbench.cli.internal.station.EmulatedBoards;
import dev.busbench.cli.internal.station.Socket;
import dev.busbench.cli.internal.station.Station;
import dev.busbench.cli.internal.station.StationServer;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profile.Profiles;
import dev.busbench.reports.internal.results.Results;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Outcome;
import dev.busbench.run.internal.RunOptions;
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

/** {@code busbench station}. */
@Command(description = "Serves the operator's page, and tests each board that is scanned there, until stopped.")
final class StationCommand implements Callable<Integer> {
    private static final String DEFAULT_PROFILE = "pic-motor-bus";

    private final Terminal terminal;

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

    @Mixin
    private LineOptions line;

    @Mixin
    private DatabaseOptions database;

    StationCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Door door = Door.of(listen, token);
        tests.loadSuites(terminal);
        List<Socket> sockets = new ArrayList<>();
        String notice = "";
        if (files.isEmpty()) {
            notice = addEmulated(sockets);
            terminal.note(notice);
        }
        files.forEach(file -> addBench(file, sockets));
        Station.Desk desk = new Station.Desk(
                line.operator(), line::serial, notice, text -> terminal.progress(Names.printable(text)));
        line.checkPattern();
        LimitsFile limits = line.limits();
        Results results = database.open();
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        try (results;
                Station station = new Station(new Line(line.station(), results, out, limits), sockets, desk);
                StationServer server = new StationServer(door, station, results)) {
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

    private String addEmulated(List<Socket> sockets) {
        Fixture healthy = emulated(null, RunOptions.DEFAULT_SEED);
        healthy.benches().close();
        EmulatedBoards boards = new EmulatedBoards(healthy.options());
        for (String name : List.of("left", "right")) {
            sockets.add(new Socket(healthy.named(name), serial -> emulated(boards.fault(serial), boards.seed(serial))));
        }
        return boards.notice();
    }

    /** Reads the file now as well, so that a mistake in it stops the station before the first board. */
    private void addBench(Path file, List<Socket> sockets) {
        Fixture checked = described(file);
        checked.benches().close();
        if (sockets.stream().map(Socket::name).anyMatch(checked.name()::equals)) {
            throw new InputException(
                    file + ": another fixture is named " + checked.name() + "; give each bench file its own 'name'");
        }
        sockets.add(new Socket(checked, serial -> described(file)));
    }

    private Fixture emulated(@Nullable String fault, long seed) {
        BenchProvider benches = BenchSource.find().emulated();
        return Fixture.of(benches, options(benches, fault, seed), tests.runner(benches), null);
    }

    private Fixture described(Path file) {
        BenchProvider benches = BenchSource.find().load(file);
        return Fixture.of(benches, options(benches, null, RunOptions.DEFAULT_SEED), tests.runner(benches), file);
    }

    private RunOptions options(BenchProvider benches, @Nullable String fault, long seed) {
        return JudgingOptions.setting(set)
                .runOptions(
                        benches,
                        profile,
                        suite,
                        fault,
                        seed,
                        () -> tests.hasSuites() ? tests.profiles() : List.of(Profiles.named(DEFAULT_PROFILE)));
    }
}
