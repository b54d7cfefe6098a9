package dev.busbench.testfile.internal;

import dev.busbench.dut.BoardConsole;
import dev.busbench.dut.Part;
import dev.busbench.dut.Parts;
import java.util.function.Function;

/** What the steps of one running test work with. */
record StepScope(Function<Class<?>, Object> parameters) {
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
