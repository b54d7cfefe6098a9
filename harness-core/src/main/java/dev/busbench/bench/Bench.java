package dev.busbench.bench;

import dev.busbench.trace.Trace;
import java.util.Optional;

/** A device under test and the wires to it, opened for one test. The harness's own models are wired to it directly. */
public interface Bench extends Wiring, AutoCloseable {

    /** Everything on the wired lines since the bench was opened. */
    Trace trace();

    /** How well the harness itself has kept up so far. */
    default SelfCheck selfCheck() {
        return SelfCheck.CLEAN;
    }

    /** Starts the device under test from reset. If it is the slaves, this returns once they have had their time to boot. */
    void powerUp();

    /** The application side of the device, which only an emulated one has. Empty before {@link #powerUp}. */
    Optional<Model> device();

    /** The board's console, if the bench has one. */
    default Optional<Console> console() {
        return Optional.empty();
    }

    /** Puts every output in its safe state and lets go of the bench. */
    @Override
    void close();
}
