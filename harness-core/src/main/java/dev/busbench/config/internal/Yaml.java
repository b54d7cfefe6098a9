package dev.busbench.config.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A value in a user's YAML file, which knows its line. YAML's own guesses at types are not used: a scalar is text until
 * its field parses it, so {@code 010}, {@code no} and {@code 1e3} mean what that field's type says, or are refused.
 */
public final class Yaml {
    private final Path file;
    private final Node node;
    private final String key;
    private final int line;

    Yaml(Path file, Node node, String key, int line) {
        this.file = file;
        this.node = node;
        this.key = key;
        this.line = line;
    }

    /**
     * Reads a file of one document, in any usual encoding.
     *
     * @throws InputException with the line, if it is not YAML
     */
    public static Yaml read(Path file) {
        return YamlParser.parse(file);
    }

    /** Reads text that is bundled with the program. Errors name it as {@code file}. */
    public static Yaml parse(Path file, String text) {
        return YamlParser.parse(file, text);
    }

    /** The file's name and this value's line, such as {@code lamp.yaml:12}. */
    public String place() {
        return file + ":" + line;
    }

    /** The key that this value stands under, as it was typed. */
    public String key() {
        return key;
    }

    /** An error at this value's line. */
    public InputException error(String cause) {
        return InputException.at(file, line, (key.isEmpty() ? "" : Names.printable(key) + ": ") + cause);
    }

    /** Runs a check, and puts this value's place before its error. */
    public <T> T checked(Supplier<T> check) {
        try {
            return check.get();
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).startsWith(file + ":") ? e : error(String.valueOf(e.getMessage()));
        }
    }

    /** Whether this is a set of keys with values. */
    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    /** Whether this is a list. */
    public boolean isList() {
        return node instanceof SequenceNode;
    }

    /** A single value, as it was typed. */
    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error("expected a single value, not " + (isList() ? "a list" : "more keys"));
        }
        if (isBlank()) {
            throw error("the value is missing");
        }
        if (scalar.getValue().indexOf(YamlParser.UNREADABLE) >= 0) {
            throw error(
                    Names.quote(scalar.getValue()) + " has letters in an unknown code page; save the file as UTF-8");
        }
        return scalar.getValue();
    }

    /** A single value, parsed. */
    public <T> T as(Function<String, T> parser) {
        String text = text();
        return checked(() -> parser.apply(text));
    }

    /** A whole number. */
    public int integer(int min, int max) {
        return as(text -> Values.integer(text, min, max));
    }

    /** One of an enum's constants. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        return as(text -> Names.<E>find("value", text, List.of(type.getEnumConstants()), Names::of));
    }

    /** A path, which counts from the file's own folder. */
    public Path path() {
        try {
            return file.resolveSibling(text());
        } catch (InvalidPathException e) {
            throw error(Names.quote(text()) + " is not a path");
        }
    }

    /** The items of a list; a single value is a list of one. */
    public List<Yaml> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new Yaml(file, item, key, YamlParser.lineOf(item)))
                    .toList();
        }
        return isBlank() ? List.of() : List.of(this);
    }

    /** The values under keys of the user's own choosing, in order. */
    public List<Yaml> entries() {
        if (isBlank()) {
            return List.of();
        }
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected keys with values, such as 'name: value'");
        }
        Map<String, Yaml> entries = new LinkedHashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            int at = YamlParser.lineOf(pair.getKeyNode());
            String name = new Yaml(file, pair.getKeyNode(), key, at).text();
            Yaml value = new Yaml(file, pair.getValueNode(), name, at);
            Yaml earlier = entries.put(name.strip().toLowerCase(Locale.ROOT).replace('_', '-'), value);
            if (earlier != null) {
                throw value.error("this key is already on line " + earlier.line);
            }
        }
        return List.copyOf(entries.values());
    }

    /** The values under fixed keys, which may be typed in any letter case. Any other key is refused. */
    public Fields fields(String... allowed) {
        Map<String, Yaml> values = new HashMap<>();
        for (Yaml entry : entries()) {
            Yaml place = new Yaml(file, entry.node, "", entry.line);
            values.put(
                    place.checked(() -> Names.<String>find("key", entry.key, List.of(allowed), name -> name)), entry);
        }
        return new Fields(this, values);
    }

    /**
     * The {@link #fields} of a whole file. Its {@code version} is checked first, as a later format may have other keys.
     *
     * @param latest the latest format that this release reads
     */
    public Fields versionedFields(int latest, String... allowed) {
        Optional<Yaml> version = entries().stream()
                .filter(entry -> entry.key.equalsIgnoreCase("version"))
                .findFirst();
        if (version.isPresent() && version.get().integer(1, Integer.MAX_VALUE) > latest) {
            throw version.get().error("this format needs a later busbench; this one reads up to version " + latest);
        }
        Fields fields = fields(allowed);
        if (!fields.has("version")) {
            throw error("the file needs the line 'version: " + latest + "'");
        }
        return fields;
    }

    /** A parameter's value as {@code --set} would give it: a list becomes its items with commas between. */
    public String parameterText() {
        return isList() ? items().stream().map(Yaml::text).collect(Collectors.joining(",")) : text();
    }

    private boolean isBlank() {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }
}
