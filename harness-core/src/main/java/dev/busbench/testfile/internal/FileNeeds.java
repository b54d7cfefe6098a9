package dev.busbench.testfile.internal;

import dev.busbench.bench.BenchProvider;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a test file asks of the run, with the places that ask, so that a mistake is found before the first test. */
final class FileNeeds {
    private final Map<String, Yaml> lines = new LinkedHashMap<>();
    private final Map<String, Setting<String>> parameters = new LinkedHashMap<>();
    private final Map<Setting<String>, Yaml> withoutValue = new LinkedHashMap<>();

    /** Notes a line, and returns its name. */
    String line(String typed, Yaml place) {
        lines.putIfAbsent(typed.strip(), place);
        return typed.strip();
    }

    void declare(String name, String value) {
        parameters.put(name, Setting.of(name, value, "a parameter of the test file", text -> text));
    }

    /** The parameter of this name. One that the file does not declare must come from the run. */
    Setting<String> parameter(String name, Yaml place) {
        return parameters.values().stream()
                .filter(known -> Names.isSame(known.name(), name))
                .findFirst()
                .orElseGet(() -> {
                    declare(name, "");
                    Setting<String> added = Objects.requireNonNull(parameters.get(name));
                    withoutValue.put(added, place);
                    return added;
                });
    }

    List<Setting<?>> parameters() {
        return List.copyOf(parameters.values());
    }

    void check(BenchProvider benches, Settings settings) {
        lines.forEach((line, place) -> place.checked(() -> {
            benches.checkLine(line);
            return line;
        }));
        withoutValue.forEach((parameter, place) -> {
            if (!settings.isChosen(parameter)) {
                throw place.error(
                        "${" + parameter.name() + "} is no group of an earlier step and no parameter; give --set "
                                + parameter.name() + "=VALUE, or a default under 'parameters'");
            }
        });
    }
}
