package dev.busbench.reports.internal.baseline;

import dev.busbench.input.InputException;
import dev.busbench.input.Setting;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The defaults of parameters that a baseline is too old to have. A record holds values, but not their defaults. */
final class ParameterDefaults {
    private ParameterDefaults() {}

    /** False if the value means the default, however it is typed, and if the default is not known. */
    static boolean isChanged(String profile, String name, String value) {
        if (name.equals("boot")
                && value.equals("0")
                && Profiles.known().stream().map(Profile::name).noneMatch(profile::equals)) {
            // That is a profile file's own default.
            return false;
        }
        return declaration(profile, name)
                .filter(setting -> !isDefault(setting, value))
                .isPresent();
    }

    /** Whether a baseline has the default of an earlier release, and the run has today's. Only a limit that grew is here. */
    static boolean hasOnlyMoved(Map<String, String> baseline, String name, String value) {
        boolean isModbus = baseline.containsKey("servers") && baseline.containsKey("wires");
        return isModbus
                && name.equals("reply-within")
                && "200ms".equals(baseline.get(name))
                && !isChanged("modbus-rtu", name, value);
    }

    /** A profile file is not at hand, but may extend any profile that is. */
    private static Optional<Setting<?>> declaration(String profile, String name) {
        List<Profile> all = Profiles.known();
        List<Profile> named =
                all.stream().filter(one -> one.name().equals(profile)).toList();
        return (named.isEmpty() ? all : named)
                .stream()
                        .<Setting<?>>flatMap(one -> one.parameters().stream())
                        .filter(setting -> setting.name().equals(name))
                        .findFirst();
    }

    private static boolean isDefault(Setting<?> setting, String value) {
        try {
            return setting.parser().apply(value).equals(setting.parser().apply(setting.defaultValue()));
        } catch (InputException notOfThisType) {
            return false;
        }
    }
}
