package dev.busbench.bench;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * The bench's time, in nanoseconds since it was opened.
 *
 * <p>A bench has one thread. Timers and pin listeners run on it, one at a time, while the test waits in {@link #sleep}
 * or {@link #await}; so models need no locks, and must not wait themselves. Timers due at the same time run in the order
 * in which they were set.
 */
public interface Clock {

    /** The time now. */
    long now();

    /** Runs an action at a time, or at once if that has passed. */
    Timer at(long time, Runnable action);

    /** The same, at a time since the bench was opened. */
    default Timer at(Duration time, Runnable action) {
        return at(time.toNanos(), action);
    }

    /** Runs an action after a delay. */
    default Timer after(long delay, Runnable action) {
        return at(now() + delay, action);
    }

    /** Runs an action after a delay. */
    default Timer after(Duration delay, Runnable action) {
        return after(delay.toNanos(), action);
    }

    /** The time now, since the bench was opened. */
    default Duration elapsed() {
        return Duration.ofNanos(now());
    }

    /** Lets the bench run until a condition holds, for at most {@code timeout}; returns whether it held. */
    boolean await(BooleanSupplier condition, long timeout);

    /** Lets the bench run until a condition holds, for at most {@code timeout}; returns whether it held. */
    default boolean await(BooleanSupplier condition, Duration timeout) {
        return await(condition, timeout.toNanos());
    }

    /** Lets the bench run for a while. */
    default void sleep(long nanos) {
        await(() -> false, nanos);
    }

    /** Lets the bench run for a while. */
    default void sleep(Duration duration) {
        sleep(duration.toNanos());
    }
}
