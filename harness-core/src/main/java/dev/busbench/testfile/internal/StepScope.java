package dev.busbench.testfile.internal;

import dev.busbench.dut.BoardConsole;
import dev.busbench.dut.Part;
import dev.busbench.dut.Parts;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** What the steps of one running test work with. */
record StepScope(Function<Class<?>, Object> parameters, Map<String, String> fields, Map<String, Integer> measured) {
    StepScope(Function<Class<?>, Object> parameters) {
        this(parameters, new HashMap<>(), new HashMap<>());
    }

    /** A field of a frame or a group of a match, whichever was kept last. */
    String kept(String name) {
        return Objects.requireNonNullElseGet(fields.get(name), () -> console().kept(name));
    }

    /** Baselines and limits files tell measurements apart by their names. */
    String unique(String name) {
        int count = measured.merge(name, 1, Integer::sum);
        return count == 1 ? name : name + " " + count;
    }

    /** What a test method would get for a parameter of this type. */
    <T> T get(Class<T> type) {
        return type.cast(parameters.apply(type));
    }

    BoardConsole console() {
        return get(BoardConsole.class);
    }

    Part part(String name) {
        return get(Parts.class).named(name);
    }
}
