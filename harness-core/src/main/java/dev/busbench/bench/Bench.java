package dev.busbench.bench;

import dev.busbench.trace.Trace;
import java.util.Optional;
import org.apiguardian.api.API;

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

    /** The line that a user means by a name, which may be an alias or in another letter case. */
    @API(status = API.Status.INTERNAL)
    default Optional<String> lineNamed(String typed) {
        return has(typed) ? Optional.of(typed) : Optional.empty();
    }

    /** Where crashes, restarts and the bench's own limits are reported. A bench that reports any gives the same one each time. */
    @API(status = API.Status.INTERNAL)
    default BoardWatch watch() {
        return new BoardWatch();
    }

    /** Restarts a device that has power. */
    @API(status = API.Status.INTERNAL)
    default void reset() {
        throw new NotWiredException("the bench cannot reset the board");
    }

    /** Writes the bench's firmware image to a device that has power, and restarts it. */
    @API(status = API.Status.INTERNAL)
    default void flash() {
        throw new NotWiredException("the bench cannot flash the board");
    }

    /** Cuts the device's power until the next {@link #powerUp}. */
    @API(status = API.Status.INTERNAL)
    default void powerDown() {
        throw new NotWiredException("the bench cannot switch the board's power");
    }

    /** Holds an analog input at a voltage. */
    @API(status = API.Status.INTERNAL)
    default void setVoltage(String line, double volts) {
        throw new NotWiredException("the bench cannot put a voltage on " + line);
    }

    /** How long the harness may take to answer an edge, in nanoseconds. */
    @API(status = API.Status.INTERNAL)
    default long reaction() {
        return 0;
    }

    /** Puts every output in its safe state and lets go of the bench. */
    @Override
    void close();
}
