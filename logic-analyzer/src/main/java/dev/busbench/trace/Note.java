package dev.busbench.trace;

/** Something that the harness itself did during a live recording, and which the wires do not show. */
public interface Note {

    /** A few words for the waveform. */
    String text();
}
