package dev.busbench.dut;

/** The SCPI instruments of the bench file. */
public interface Instruments {
    /** The instrument of this name. If the bench has none, the test is listed as one that could not run. */
    Instrument named(String name);
}
