package dev.busbench.record.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Settings;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Side;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to run.
 *
 * @param settings the chosen profiles' parameters, by profile name
 * @param fault the fault to inject, if any; there is then one profile
 */
public record RunOptions(
        List<Profile> profiles,
        Map<String, Settings> settings,
        Suite suite,
        Side dut,
        @Nullable Fault fault,
        long seed) {
    /** The seed of a run that names none. */
    public static final long DEFAULT_SEED = 1;

    /**
     * Checks what a user typed against the profiles. With several profiles, a parameter goes to those that declare it,
     * and a fault narrows the run to the profile that has it.
     *
     * @throws InputException if a parameter or the fault is unknown, or the fault is not on the side under test
     */
    public static RunOptions of(
            List<Profile> profiles,
            Suite suite,
            Side dut,
            @Nullable String faultName,
            Map<String, String> typed,
            long seed) {
        if (faultName == null) {
            return new RunOptions(profiles, settings(profiles, Map.of(), typed), suite, dut, null, seed);
        }
        List<Fault> faults =
                profiles.stream().flatMap(profile -> profile.faults().stream()).toList();
        Fault fault = Names.find("fault", faultName, faults, Fault::name);
        List<Profile> owners = profiles.stream()
                .filter(profile -> profile.faults().stream().map(Fault::name).anyMatch(fault.name()::equals))
                .toList();
        if (owners.size() > 1) {
            throw new InputException("several profiles have the fault " + fault.name() + "; choose one with --profile: "
                    + Names.list(owners.stream().map(Profile::name).toList()));
        }
        if (!fault.side().overlaps(dut)) {
            throw new InputException("the fault " + fault.name() + " is in the " + fault.side()
                    + ", but the device under test is the " + dut + "; use --dut " + fault.side());
        }
        return new RunOptions(owners, settings(owners, fault.needs(), typed), suite, dut, fault, seed);
    }

    /** Those of a bench's parameter values that one of these profiles has: a bench may serve other tests too. */
    public static Map<String, String> known(Map<String, String> typed, List<Profile> profiles) {
        Map<String, String> known = new LinkedHashMap<>(typed);
        known.keySet()
                .removeIf(key -> profiles.stream()
                        .flatMap(profile -> profile.parameters().stream())
                        .noneMatch(setting -> Names.isSame(setting.name(), key)));
        return known;
    }

    /** The same run with another seed. */
    public RunOptions withSeed(long other) {
        return new RunOptions(profiles, settings, suite, dut, fault, other);
    }

    /** Each profile's parameter values, as typed. */
    public Map<String, Map<String, String>> parameters() {
        Map<String, Map<String, String>> parameters = new LinkedHashMap<>();
        settings.forEach((profile, own) -> parameters.put(profile, own.asText()));
        return parameters;
    }

    /** A profile's parameters in this run. */
    public Settings settingsOf(Profile profile) {
        return settings.getOrDefault(profile.name(), profile.defaults());
    }

    private static Map<String, Settings> settings(
            List<Profile> profiles, Map<String, String> needs, Map<String, String> typed) {
        Map<String, Settings> settings = new LinkedHashMap<>();
        profiles.forEach(
                profile -> settings.put(profile.name(), profile.defaults().with(needs)));
        List<String> known = settings.values().stream()
                .flatMap(own -> own.asText().keySet().stream())
                .distinct()
                .toList();
        typed.forEach((key, value) -> {
            String name = Names.<String>find("parameter", key, known, candidate -> candidate);
            settings.replaceAll((profile, own) ->
                    own.asText().containsKey(name) ? with(own, name, value, profile, profiles.size() > 1) : own);
        });
        return settings;
    }

    private static Settings with(Settings settings, String name, String value, String profile, boolean several) {
        try {
            return settings.with(name, value);
        } catch (InputException e) {
            throw several
                    ? new InputException(profile + ": " + e.getMessage() + "; choose one profile with --profile", e)
                    : e;
        }
    }
}
