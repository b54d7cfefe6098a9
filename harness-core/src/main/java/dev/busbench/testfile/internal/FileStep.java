package dev.busbench.testfile.internal;

import dev.busbench.input.InputException;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.junit.Steps;
import dev.busbench.run.internal.ThrownFacts;
import java.util.function.Consumer;

/**
 * One step of a test, ready to run.
 *
 * @param place its file and line
 */
record FileStep(String title, String place, Consumer<StepScope> action) {
    /** Runs it as a step of the report. A failure then says where in the file it is. */
    void run(StepScope scope) {
        scope.get(Steps.class).step(title, () -> {
            try {
                action.accept(scope);
            } catch (AssertionError e) {
                throw new AssertionError(place + ": " + e.getMessage(), e);
            } catch (InconclusiveException e) {
                throw new InconclusiveException(
                        place + ": " + ThrownFacts.of(e).get(0).detail());
            } catch (InputException e) {
                throw new InputException(place + ": " + e.getMessage(), e);
            }
        });
    }
}
