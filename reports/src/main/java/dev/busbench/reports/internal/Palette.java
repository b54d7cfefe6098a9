package dev.busbench.reports.internal;

import dev.busbench.run.internal.Outcome;

/** The waveform's colours. It brings its own dark panel, so that it reads the same on a light page and a dark one. */
final class Palette {
    static final String PANEL = "#111a2b";
    static final String BORDER = "#3b4a63";
    static final String GRID = "#222f46";
    static final String TEXT = "#e6edf7";
    static final String MUTED = "#93a4bd";
    static final String WIRE = "#4ade9b";
    static final String DRIVEN = "#93a4bd";
    static final String TRANSACTION = "#b69cff";
    static final String WORD = "#5cb8ff";
    static final String DOUBT = "#fbc14b";
    static final String FAULT = "#ff6b76";

    private Palette() {}

    static String of(Outcome outcome) {
        return switch (outcome) {
            case PASS -> WIRE;
            case FAIL -> FAULT;
            case INCONCLUSIVE, ERROR, ABORTED -> DOUBT;
            case SKIPPED -> MUTED;
        };
    }
}
