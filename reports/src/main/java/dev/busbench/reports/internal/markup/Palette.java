package dev.busbench.reports.internal.markup;

import dev.busbench.verdict.internal.Outcome;

/** The waveform's colours. It brings its own dark panel, so that it reads the same on a light page and a dark one. */
public final class Palette {
    public static final String PANEL = "#111a2b";
    public static final String BORDER = "#3b4a63";
    public static final String GRID = "#222f46";
    public static final String TEXT = "#e6edf7";
    public static final String MUTED = "#93a4bd";
    public static final String WIRE = "#4ade9b";
    public static final String DRIVEN = "#93a4bd";
    public static final String TRANSACTION = "#b69cff";
    public static final String WORD = "#5cb8ff";
    public static final String DOUBT = "#fbc14b";
    public static final String FAULT = "#ff6b76";

    private Palette() {}

    public static String of(Outcome outcome) {
        return switch (outcome) {
            case PASS -> WIRE;
            case FAIL -> FAULT;
            case INCONCLUSIVE, ERROR, ABORTED -> DOUBT;
            case SKIPPED -> MUTED;
        };
    }
}
