package dev.busbench.reports.internal.waveform;

import dev.busbench.trace.Annotation;

/** What the name of a row of labels says. With several buses, the bus's name comes first: {@code sensors transactions}. */
public final class Rows {
    public static final String CONSOLE = "console";
    public static final String TYPED = "typed";
    public static final String NOTES = "harness";

    private Rows() {}

    public static boolean isTransactions(String row) {
        return row.equals(Annotation.TRANSACTIONS) || row.endsWith(" " + Annotation.TRANSACTIONS);
    }

    /** Whether it holds the lines that the board printed, or that the test typed. */
    public static boolean isConsole(String row) {
        return row.equals(CONSOLE) || row.equals(TYPED);
    }

    /** Rows are drawn in this order: words, transactions, the console, the harness's notes. */
    public static int rank(String row) {
        return switch (row) {
            case CONSOLE -> 2;
            case TYPED -> 3;
            case NOTES -> 4;
            default -> isTransactions(row) ? 1 : 0;
        };
    }
}
