package dev.busbench.cli.internal.option;

import dev.busbench.bench.BenchProvider;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code check} share. */
public final class JudgingOptions {
    private static final List<String> SIDES = List.of("master", "slaves", "all");

    @Option(
            names = "--dut",
            paramLabel = "SIDE",
            description = "The side under test: master, slaves or all (the default).")
    private String dut = "all";

    @Option(
            names = "--set",
            paramLabel = "K=V",
            description = "Sets a parameter, such as edge=200us; 'busbench profiles P' lists them.")
    private List<String> set = new ArrayList<>();

    @Mixin
    private FormatOption format;

    /** The options of a command that takes {@code --set} alone. */
    public static JudgingOptions setting(List<String> parameters) {
        JudgingOptions options = new JudgingOptions();
        options.set = parameters;
        return options;
    }

    public Side dut() {
        return side(dut);
    }

    public static Side side(String typed) {
        String side = Names.<String>find("--dut", typed, SIDES, name -> name);
        return side.equals("all") ? Side.BOTH : Side.valueOf(side.toUpperCase(Locale.ROOT));
    }

    public Map<String, String> parameters() {
        return Assignments.parse("--set", set);
    }

    /** What to run on a bench, from these options, those given here, and what the bench says of itself. If none names a profile, it is {@code all}. */
    public RunOptions runOptions(
            BenchProvider benches,
            @Nullable String profile,
            String suite,
            @Nullable String fault,
            long seed,
            Supplier<List<Profile>> all) {
        Optional<Profile> named = Optional.ofNullable(profile).map(Profiles::named);
        Optional<Profile> wired = benches.profile();
        if (named.isPresent()
                && wired.isPresent()
                && !named.get().name().equals(wired.get().name())) {
            throw new InputException("the bench " + benches.name() + " is wired for "
                    + wired.get().name() + ", not " + named.get().name());
        }
        if (!dut().overlaps(benches.dut())) {
            throw new InputException(
                    "the device on the bench " + benches.name() + " is the " + benches.dut() + ", not the " + dut());
        }
        List<Profile> profiles = named.isPresent() ? List.of(wired.orElseGet(named::get)) : fitting(all.get(), wired);
        Map<String, String> parameters = new LinkedHashMap<>(RunOptions.known(benches.parameters(), profiles));
        parameters.putAll(parameters());
        return RunOptions.of(
                profiles,
                Names.<Suite>find("suite", suite, List.of(Suite.values()), Names::of),
                benches.dut() == Side.BOTH ? dut() : benches.dut(),
                fault,
                parameters,
                seed);
    }

    /** A bench that is wired for a profile runs that one's tests, and those that have none. */
    private static List<Profile> fitting(List<Profile> all, Optional<Profile> wired) {
        if (wired.isEmpty()) {
            return all;
        }
        List<Profile> boards =
                all.stream().filter(BoardProfile.class::isInstance).toList();
        return boards.size() == all.size() && !all.isEmpty()
                ? boards
                : Stream.concat(wired.stream(), boards.stream()).toList();
    }

    public boolean wantsJson() {
        return format.wantsJson();
    }
}
