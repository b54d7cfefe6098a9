package dev.busbench.testfile.internal;

import dev.busbench.bench.Model;
import dev.busbench.config.internal.Yaml;
import dev.busbench.junit.Measurements;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A profile whose frames a test file can send and check. In both methods {@code templates} gives the source of a value's
 * text, if that has a {@code ${name}} in it.
 */
public interface FrameSteps {
    /**
     * Reads steps, and asks no source for its text. Returns the names of the fields that they keep.
     *
     * @throws InputException with the line, if one is wrong
     */
    List<String> check(Yaml steps, Function<Yaml, Optional<Supplier<String>>> templates);

    /** Plays them on the harness's master, and returns the kept values. {@code label} names a field's measurement. */
    Map<String, String> run(
            Yaml steps,
            Function<Yaml, Optional<Supplier<String>>> templates,
            Model master,
            Measurements measurements,
            UnaryOperator<String> label);
}
