package dev.busbench.input;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/** The checked values of a list of {@link Setting}s. Immutable. Look a value up once, outside any per-edge code. */
public final class Settings {
    private final List<Setting<?>> declared;
    private final Map<String, String> texts;

    private final Set<String> given;

    private Settings(List<Setting<?>> declared, Map<String, String> texts, Set<String> given) {
        this.given = given;
        this.declared = declared;
        this.texts = texts;
    }

    /** Every setting at its default. */
    public static Settings defaults(List<Setting<?>> declared) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Setting<?> setting : declared) {
            texts.put(setting.name(), setting.defaultValue());
        }
        return new Settings(List.copyOf(declared), texts, Set.of());
    }

    /**
     * These settings with some values replaced.
     *
     * @throws InputException if a name is not declared or a value does not parse
     */
    public Settings with(Map<String, String> typed) {
        Map<String, String> changed = new LinkedHashMap<>(texts);
        Set<String> names = new HashSet<>(given);
        for (Map.Entry<String, String> entry : typed.entrySet()) {
            Setting<?> setting = Names.<Setting<?>>find("parameter", entry.getKey(), declared, Setting::name);
            parse(setting, entry.getValue());
            changed.put(setting.name(), entry.getValue());
            names.add(setting.name());
        }
        return new Settings(declared, changed, names);
    }

    /** These settings with one value replaced. */
    public Settings with(String name, String value) {
        return with(Map.of(name, value));
    }

    /** The value of a setting. */
    public <T> T get(Setting<T> setting) {
        return parse(setting, texts.getOrDefault(setting.name(), setting.defaultValue()));
    }

    /** Whether somebody chose a setting's value, be that the default or not. */
    @API(status = API.Status.INTERNAL)
    public boolean isChosen(Setting<?> setting) {
        return given.contains(setting.name())
                || !setting.defaultValue().equals(texts.getOrDefault(setting.name(), setting.defaultValue()));
    }

    /** Every value as it was typed, by name, in the order of declaration. */
    public Map<String, String> asText() {
        return Collections.unmodifiableMap(texts);
    }

    private static <T> T parse(Setting<T> setting, String text) {
        try {
            return setting.parser().apply(text);
        } catch (InputException e) {
            throw new InputException("parameter " + setting.name() + ": " + e.getMessage(), e);
        }
    }
}
