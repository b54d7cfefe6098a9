package dev.busbench.run.internal;

import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.dut.internal.BoardIdentity;
import dev.busbench.input.InputException;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/** What every test of one run shares. The runner makes one; under Maven or an IDE it comes from system properties. */
public record RunContext(
        List<Profile> profiles,
        Function<Profile, RunOptions> options,
        BenchProvider benches,
        List<BenchListener> listeners,
        Watchdog watchdog,
        Asker asker,
        LimitSource limits,
        VerdictPolicy.Scope scope,
        List<FileTest> fileTests,
        RunState state) {

    /** Reads {@code busbench.bench}, {@code busbench.port}, {@code busbench.board}, {@code busbench.firmware}, {@code busbench.serial},
     *  {@code busbench.fault}, {@code busbench.seed}, {@code busbench.timeout} and {@code busbench.set.NAME}. */
    public static RunContext fromProperties(Function<String, Optional<String>> property) {
        List<BenchListener> listeners = ServiceLoader.load(BenchListener.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        BenchProvider benches = benches(property);
        Watchdog watchdog = new Watchdog(benches);
        property.apply("busbench.timeout").map(Watchdog::parseTimeout).ifPresent(watchdog::limit);
        return new RunContext(
                benches.profile().stream().toList(),
                profile -> options(profile, benches, property),
                benches,
                listeners,
                watchdog,
                Asker.NOBODY,
                LimitSource.OWN,
                VerdictPolicy.Scope.LONE_TEST,
                List.of(),
                new RunState(BoardIdentity.of(property.apply("busbench.serial")), false));
    }

    private static BenchProvider benches(Function<String, Optional<String>> property) {
        BenchSource source = BenchSource.find();
        Optional<Path> firmware = property.apply("busbench.firmware").map(Path::of);
        return property.apply("busbench.bench")
                .map(Path::of)
                .map(file -> firmware.map(image -> source.load(file, image)).orElseGet(() -> source.load(file)))
                .or(() -> property.apply("busbench.port").map(port -> source.onConsole(PortChoice.of(port))))
                .or(() -> property.apply("busbench.board")
                        .map(board -> source.onBoard(BoardChoice.of(
                                board,
                                firmware.orElseThrow(
                                        () -> new InputException("busbench.board needs busbench.firmware"))))))
                .orElseGet(source::emulated);
    }

    /** Guards a run that has no runner against signals. Closing the result closes the bench's source. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public AutoCloseable guard() {
        SignalGuard guard = new SignalGuard(watchdog, benches);
        // The hardware is safe by then, and JUnit will never get to the end.
        watchdog.gaveUp().thenRun(guard::close);
        return () -> {
            try (guard) {
                benches.close();
            }
        };
    }

    private static RunOptions options(
            Profile profile, BenchProvider benches, Function<String, Optional<String>> property) {
        boolean wiredForIt = benches.profile()
                .filter(own -> own.name().equals(profile.name()))
                .isPresent();
        Map<String, String> typed = new LinkedHashMap<>(
                wiredForIt
                        ? benches.parameters()
                        : RunOptions.known(
                                benches.parameters(), profile instanceof BoardProfile ? List.of(profile) : List.of()));
        for (Setting<?> parameter : profile.parameters()) {
            property.apply("busbench.set." + parameter.name()).ifPresent(value -> typed.put(parameter.name(), value));
        }
        long seed = property.apply("busbench.seed").map(Long::parseLong).orElse(RunOptions.DEFAULT_SEED);
        String fault = property.apply("busbench.fault").orElse(null);
        return RunOptions.of(List.of(profile), Suite.REGRESSION, Side.BOTH, fault, typed, seed);
    }

    /** The profile that a class's tests run with. A file that the run was given wins over what it extends. */
    public Profile profile(Class<?> type, BenchTest declared) {
        if (declared.profile().isEmpty()) {
            return FileProfile.among(profiles, type.getName())
                    .orElseGet(() -> BoardProfile.of(type, declared, Profiles::named));
        }
        return FileProfile.among(profiles, declared.profile()).orElseGet(() -> Profiles.named(declared.profile()));
    }

    /** The setup for one of a class's tests. A fault goes only into the device, never into the harness's own model. */
    public BenchSetup setup(Profile profile, BenchTest declared) {
        RunOptions chosen = options.apply(profile);
        Settings settings = chosen.settingsOf(profile);
        for (String assignment : declared.set()) {
            String[] parts = assignment.split("=", 2);
            settings = settings.with(parts[0], parts.length == 2 ? parts[1] : "");
        }
        if (profile instanceof BoardProfile) {
            // Like a master, a board speaks when it is ready, and the test must be there to hear it.
            return new BenchSetup(profile, settings, Side.MASTER, null, chosen.seed());
        }
        Fault fault = chosen.fault();
        return new BenchSetup(
                profile,
                settings,
                declared.dut(),
                fault != null && fault.side() == declared.dut() ? fault : null,
                chosen.seed());
    }
}
