package dev.busbench.bench;

/** An action that a {@link Clock} will run. */
public interface Timer {
    /** A timer that was never set, to start a field with. */
    Timer NONE = () -> {};

    /** Stops the action from running. Does nothing once it has run. */
    void cancel();
}
