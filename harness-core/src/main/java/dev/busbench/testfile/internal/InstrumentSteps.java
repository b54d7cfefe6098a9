package dev.busbench.testfile.internal;

import dev.busbench.config.internal.Fields;
import dev.busbench.dut.Instruments;
import dev.busbench.timing.Limits;
import java.util.function.Consumer;

/** The steps {@code command} and {@code query}. */
final class InstrumentSteps {
    private InstrumentSteps() {}

    /** Skips the test if the bench lacks the step's instrument. */
    @SuppressWarnings("ReturnValueIgnored")
    static Consumer<StepScope> requirement(Fields keys) {
        String name = keys.get("instrument").text();
        return scope -> scope.get(Instruments.class).named(name);
    }

    static Consumer<StepScope> command(TextTemplate text, Fields keys) {
        String name = keys.get("instrument").text();
        return scope -> scope.get(Instruments.class).named(name).command(text.asLine(scope));
    }

    static Consumer<StepScope> query(TextTemplate text, Fields keys, String measurement) {
        String name = keys.get("instrument").text();
        Limits limits = ValueLimits.ofPrinted(keys);
        return scope -> scope.get(Instruments.class).named(name).measure(measurement, text.asLine(scope), limits);
    }
}
