package dev.busbench.run.internal;

import dev.busbench.bench.NotWiredException;

/** Puts a test's question to a person. It is called on the test's thread, which an abort interrupts. */
@FunctionalInterface
public interface Asker {
    /** One of the two answers to a question of yes or no. */
    String YES = "yes";

    /** The other. */
    String NO = "no";

    /** Skips the test. */
    Asker NOBODY = question -> {
        throw new NotWiredException("there is no operator to ask: " + question.text());
    };

    /** A question, to be answered with yes or no, or else with any text. */
    record Question(String text, boolean yesOrNo) {}

    /** Waits for the answer. */
    String ask(Question question) throws InterruptedException;
}
