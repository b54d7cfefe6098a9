package dev.busbench.profiles.declared.internal.syntax;

import dev.busbench.config.internal.Yaml;
import java.util.function.Function;

/** Reads a value that may stand for another, such as a parameter, which is known only in a run. */
public interface ValueReader {
    <T> FileValue<T> value(Yaml yaml, Function<String, T> parser);

    /** Whether one such value may give all the bytes of a field, in hex. */
    default boolean givesBytes(Yaml yaml) {
        return false;
    }
}
