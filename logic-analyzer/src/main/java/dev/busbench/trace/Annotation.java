package dev.busbench.trace;

/**
 * A decoded stretch of a trace, drawn as a labelled box under the wires.
 *
 * @param row the name of the row that it is drawn in
 */
public record Annotation(String row, long start, long end, String text, boolean isError) {
    /** The row in which a monitor labels each whole transaction, once. */
    public static final String TRANSACTIONS = "transactions";
}
