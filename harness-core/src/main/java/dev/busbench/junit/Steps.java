package dev.busbench.junit;

/** Names the parts of a test, for the report and the progress display. */
public interface Steps {

    /** Runs an action as a named step. Steps may nest. */
    void step(String name, Runnable action);
}
