package dev.busbench.junit;

/**
 * The person at the bench. Each answer goes into the record, and the wait does not count against the test's timeout.
 * With nobody to ask, the test is skipped.
 */
public interface Operator {

    /** Asks for yes or no, as in "Is the LED green?". A no fails nothing by itself: assert the answer. */
    boolean confirm(String question);

    /** Asks for a line of text. */
    String ask(String question);
}
