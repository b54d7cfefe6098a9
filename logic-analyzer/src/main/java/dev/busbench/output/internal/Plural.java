package dev.busbench.output.internal;

/** Counts in messages. */
public final class Plural {
    private Plural() {}

    /** Such as {@code 1 test} or {@code 2 tests}. */
    public static String of(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
