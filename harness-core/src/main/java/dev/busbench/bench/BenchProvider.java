package dev.busbench.bench;

import dev.busbench.profile.Profile;
import dev.busbench.rule.Side;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** The source of one run's benches. It is closed when the run is over; closing it again does nothing. */
public interface BenchProvider extends AutoCloseable {
    /** The name of the bench that holds only models. */
    @API(status = API.Status.INTERNAL)
    String EMULATED = "emulated";

    /** The time limit of a test on a bench that sets none. */
    Duration DEFAULT_TIMEOUT = Duration.ofMinutes(10);

    /** The bench's name in the record, such as {@code emulated}. */
    String name();

    /** False if the device is a real one. */
    default boolean isEmulated() {
        return true;
    }

    /** The profile that the bench is wired for, if it is wired for just one. */
    default Optional<Profile> profile() {
        return Optional.empty();
    }

    /** The side that is the device on this bench; {@link Side#BOTH} if either can be. */
    default Side dut() {
        return Side.BOTH;
    }

    /** Parameter values that describe this bench's device. Those of the run win over them. */
    default Map<String, String> parameters() {
        return Map.of();
    }

    /**
     * Opens a bench for one test, with the device not yet powered.
     *
     * @throws BenchException if it cannot be had
     * @throws NotWiredException if it cannot run tests of this setup
     */
    Bench open(BenchSetup setup);

    /** The images that the device runs, as far as the bench knows them. */
    default List<Firmware> firmware() {
        return List.of();
    }

    /** The tests that a board may be accepted without, by name, each with the reason if one was given. */
    default Map<String, String> waivers() {
        return Map.of();
    }

    /**
     * Refuses a name that cannot be a line, if the bench knows all of its board's pins. Elsewhere the line is only not wired.
     *
     * @throws dev.busbench.input.InputException with the nearest name
     */
    @API(status = API.Status.INTERNAL)
    default void checkLine(String typed) {}

    /** An instrument by its name in any letter case. It is connected once a bench has been opened. */
    @API(status = API.Status.INTERNAL)
    default Optional<InstrumentPort> instrument(String name) {
        return Optional.empty();
    }

    /** What each instrument answered to {@code *IDN?}, by name. It may be asked after {@link #close}. */
    @API(status = API.Status.INTERNAL)
    default Map<String, String> instruments() {
        return Map.of();
    }

    /** Whether it flashes only when a test asks, and none has. It may be asked after {@link #close}. */
    @API(status = API.Status.INTERNAL)
    default boolean isFlashOwed() {
        return false;
    }

    /** What to run once a board's record is stored. */
    @API(status = API.Status.INTERNAL)
    default Optional<AfterCommand> after() {
        return Optional.empty();
    }

    /** How long one test may take, by the wall clock. */
    default Duration timeout() {
        return DEFAULT_TIMEOUT;
    }

    /** Puts every output in its safe state. It may be called from any thread, even while a test runs. */
    default void makeSafe() {}

    /** Puts everything in its safe state, and lets go of the hardware. */
    @Override
    default void close() {}
}
