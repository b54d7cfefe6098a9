package dev.busbench.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;

/** The parser of a setting that names a file. */
record FileParser<T>(Function<Path, T> reader, T absent) implements Function<String, T> {
    static final String NONE = "none";

    @Override
    public T apply(String text) {
        try {
            return NONE.equalsIgnoreCase(text) ? absent : reader.apply(Path.of(text));
        } catch (InvalidPathException e) {
            throw new InputException(Names.quote(text) + " is not a path", e);
        }
    }
}
