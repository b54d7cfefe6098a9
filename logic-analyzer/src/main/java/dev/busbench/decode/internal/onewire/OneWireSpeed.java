package dev.busbench.decode.internal.onewire;

/** The times by which pulses are told apart. They are wider than the standard's, so that a wrong pulse is still read. */
public enum OneWireSpeed {
    STANDARD(15_000, 60_000, 120_000, 300_000),
    OVERDRIVE(2_000, 6_000, 16_000, 32_000);

    /** A slot that is low for this long is a 0. */
    final long zeroLow;

    final long shortestSlot;
    final long longestSlot;
    /** Longer than any presence pulse. */
    final long resetLow;

    OneWireSpeed(long zeroLow, long shortestSlot, long longestSlot, long resetLow) {
        this.zeroLow = zeroLow;
        this.shortestSlot = shortestSlot;
        this.longestSlot = longestSlot;
        this.resetLow = resetLow;
    }

    /** How long after a reset a pulse counts as presence: twice the standard's limit. */
    long presenceWindow() {
        return 2 * shortestSlot;
    }
}
