package dev.busbench.dut;

import dev.busbench.bench.Console;

/** A {@link Console} with the rest of what a test file can do to one. A test gets it by declaring a parameter of this type. */
public interface BoardConsole extends Console {
    /**
     * What a named group took in the last match that had it.
     *
     * @throws AssertionError if there is none, or the group was left out of that match
     */
    String kept(String name);

    /** From now on a line with this regular expression in it fails the test at once, as a crash report does. */
    void never(String pattern);

    /** From now on a line with this regular expression in it is not taken for a crash report or a restart. */
    void allow(String pattern);
}
