package dev.busbench.junit;

/** Names the parts of a test, for the report and the progress display, and takes the files that it makes. */
public interface Steps {

    /** Runs an action as a named step. Steps may nest. */
    void step(String name, Runnable action);

    /**
     * Adds a text file to the test's evidence. The report shows it, and it is saved in the run's folder beside the trace.
     *
     * @param name such as {@code readings.csv}: letters, digits, dashes and underscores, with an extension; a second
     *     file of the same name replaces the first
     */
    void attach(String name, String text);
}
