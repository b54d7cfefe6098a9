package dev.busbench.testfile.internal;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import java.util.List;
import java.util.stream.Stream;

/** The steps of a test file, each with the further keys that it takes. */
public enum StepKind {
    EXPECT("within", "limits"),
    SEND,
    WAIT,
    DRIVE,
    LEVEL("within"),
    MEASURE("line", "over", "min", "max", "name"),
    WRITTEN("within"),
    HOLDS("within"),
    SET,
    FAULT("for"),
    TRANSFER("address", "write", "read"),
    COMMAND("instrument"),
    QUERY("instrument", "name", "unit", "min", "max"),
    FRAMES,
    FLASH,
    STORE("unique"),
    DRAW("name"),
    RESET,
    POWER,
    ON_TARGET("within"),
    EXIT("within"),
    ALLOW,
    ALLOW_RESTARTS;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> options;

    StepKind(String... options) {
        this.options = List.of(options);
    }

    /** The kind of a step, by the one key that names it. */
    static StepKind of(Yaml step) {
        if (!step.isMapping()) {
            throw step.error("a step is a key with its value, such as \"- expect: 'ready'\"");
        }
        Fields all = step.fields(Stream.of(values())
                .flatMap(kind -> Stream.of(kind.keys()))
                .distinct()
                .toArray(String[]::new));
        List<StepKind> named =
                Stream.of(values()).filter(kind -> all.has(kind.key())).toList();
        if (named.size() != 1) {
            throw step.error(
                    named.isEmpty()
                            ? "a step needs one of: "
                                    + Names.list(Stream.of(values())
                                            .map(StepKind::key)
                                            .toList())
                            : Names.list(named.stream().map(StepKind::key).toList())
                                    + " are steps of their own; start each with '- '");
        }
        return named.get(0);
    }

    /** The key that names it. */
    public String key() {
        return Names.of(this);
    }

    /** That key, and the further ones. */
    public String[] keys() {
        return Stream.concat(Stream.of(key()), options.stream()).toArray(String[]::new);
    }
}
