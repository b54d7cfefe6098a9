package dev.busbench.config.internal;

import dev.busbench.input.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The fixed keys of one mapping in a YAML file. */
public record Fields(Yaml parent, Map<String, Yaml> values) {

    /** Whether a key is there. */
    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** A key that may be left out. */
    public Optional<Yaml> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** A key that must be there. */
    public Yaml get(String key) {
        return find(key).orElseThrow(() -> parent.error("the key '" + key + "' is missing"));
    }

    /** A key's value parsed, or a default as a user would type it. */
    public <T> T get(String key, String otherwise, Function<String, T> parser) {
        return find(key).map(value -> value.as(parser)).orElseGet(() -> parser.apply(otherwise));
    }

    /** A switch that is off unless it is given. */
    public boolean flag(String key) {
        return get(key, "false", Values::flag);
    }

    /** The entries under a key that may be left out. */
    public List<Yaml> entries(String key) {
        return find(key).map(Yaml::entries).orElse(List.of());
    }
}
