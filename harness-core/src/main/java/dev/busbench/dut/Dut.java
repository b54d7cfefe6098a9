package dev.busbench.dut;

import java.time.Duration;

/**
 * The board as a whole: its power, its reset and its serial number. A test that needs something that the bench cannot do
 * is skipped, and listed as one that could not run.
 */
public interface Dut {
    /** Restarts the board. What it has printed so far is used up. */
    void reset();

    /** Writes the bench's firmware image to the board, which then restarts. */
    void flash();

    /** Cuts the board's power. */
    void powerOff();

    /** Switches it on, unless it is on. */
    void powerOn();

    /** Whether the board may restart by itself from now on, as after a reboot command. At first it may not. */
    void allowRestarts(boolean allowed);

    /** Waits for the firmware to end with this status, as it can in QEMU. Any status but 0 otherwise fails the test. */
    void expectExit(int status, Duration within);

    /** The serial number that the board is tested under. A run that has none skips the test. */
    String serial();

    /** Which attempt at this board the run is, from 1. Only those that passed or failed count. */
    int attempt();
}
