package dev.busbench.profiles.declared.internal.syntax;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The parameters of a file that is being read. Each learns its type from the places that use it. */
public final class FileParameters implements ValueReader {
    private final Map<String, Declared> declared = new LinkedHashMap<>();
    private final List<Setting<?>> settings = new ArrayList<>();

    private record Declared(Yaml place, Setting<String> setting, List<Consumer<String>> uses) {}

    public FileParameters(List<Yaml> entries) {
        for (Yaml entry : entries) {
            String name = FileSyntax.name(entry);
            Optional<Fields> keys = entry.isMapping() ? Optional.of(entry.fields("default", "help")) : Optional.empty();
            Yaml initial = keys.map(own -> own.get("default")).orElse(entry);
            String help =
                    keys.flatMap(own -> own.find("help")).map(FileSyntax::line).orElse("");
            List<Consumer<String>> uses = new ArrayList<>();
            Setting<String> setting = Setting.of(name, initial.text(), help, text -> {
                uses.forEach(use -> use.accept(text));
                return text;
            });
            declared.put(name, new Declared(initial, setting, uses));
            settings.add(setting);
        }
    }

    /** Whether the file's {@code parameters} have one of this name. */
    public boolean declares(String name) {
        return declared.containsKey(name);
    }

    /** The value of a parameter that nothing in the file has used, if there is one of this name. */
    public <T> Optional<FileValue<T>> unused(String name, Function<String, T> parser) {
        return Optional.ofNullable(declared.get(name))
                .filter(own -> own.uses().isEmpty())
                .map(own -> use(own, parser));
    }

    /** A literal, or {@code $name}. */
    @Override
    public <T> FileValue<T> value(Yaml yaml, Function<String, T> parser) {
        if (!isReference(yaml)) {
            T literal = yaml.as(parser);
            return any -> literal;
        }
        Declared parameter = yaml.as(text -> Names.<Declared>find(
                "parameter",
                text.substring(1),
                declared.values(),
                own -> own.setting().name()));
        return use(parameter, parser);
    }

    private static <T> FileValue<T> use(Declared parameter, Function<String, T> parser) {
        parameter.place().as(parser);
        parameter.uses().add(text -> Objects.requireNonNull(parser.apply(text)));
        return chosen -> parser.apply(chosen.get(parameter.setting()));
    }

    /** A key that is a parameter by itself, unless the file gives it as {@code $name}. */
    public <T> FileValue<T> setting(
            Fields keys, String key, String otherwise, String help, Function<String, T> parser) {
        Optional<Yaml> given = keys.find(key);
        if (given.isPresent() && isReference(given.get())) {
            return value(given.get(), parser);
        }
        if (declared.containsKey(key)) {
            throw declared.get(key)
                    .place()
                    .error("the key '" + key + "' is a parameter already; give it as $" + key
                            + ", or choose another name");
        }
        given.ifPresent(yaml -> yaml.as(parser));
        Setting<T> setting = Setting.of(key, given.map(Yaml::text).orElse(otherwise), help, parser);
        settings.add(setting);
        return chosen -> chosen.get(setting);
    }

    /** The values that the file itself gives. */
    public Settings defaults() {
        return Settings.defaults(settings);
    }

    /** All of them, once the file is read. One that nothing uses is refused, as setting it would silently do nothing. */
    public List<Setting<?>> all() {
        declared.forEach((name, parameter) -> {
            if (parameter.uses().isEmpty()) {
                throw parameter.place().error("nothing in the file uses $" + name);
            }
        });
        return List.copyOf(settings);
    }

    private static boolean isReference(Yaml yaml) {
        return yaml.text().startsWith("$");
    }
}
