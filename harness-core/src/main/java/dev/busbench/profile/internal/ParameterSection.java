package dev.busbench.profile.internal;

import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.profile.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the values that a YAML file gives to a profile's parameters. */
public final class ParameterSection {
    private ParameterSection() {}

    /**
     * The values as {@code --set} would give them. A path counts from the file's own folder.
     *
     * @throws InputException with the line, if a name or a value is wrong
     */
    public static Map<String, String> read(List<Yaml> entries, Profile profile) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (Yaml entry : entries) {
            Setting<?> setting = entry.checked(
                    () -> Names.<Setting<?>>find("parameter", entry.key(), profile.parameters(), Setting::name));
            String text = setting.isPath(entry.parameterText()) ? entry.path().toString() : entry.parameterText();
            entry.checked(() -> profile.defaults().with(entry.key(), text));
            parameters.put(entry.key(), text);
        }
        return parameters;
    }
}
