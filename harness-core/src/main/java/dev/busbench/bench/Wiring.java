package dev.busbench.bench;

import dev.busbench.decode.UartFormat;
import dev.busbench.trace.Note;
import java.util.random.RandomGenerator;

/** What a model is built against. The same model runs on any bench that gives it one of these. */
public interface Wiring {

    /** The bench's clock. */
    Clock clock();

    /** Whether a line is wired on this bench. */
    boolean has(String line);

    /**
     * A new pin on a line.
     *
     * @throws NotWiredException if the bench lacks the line
     */
    Pin pin(String line);

    /**
     * A new serial port that receives on one line and sends on another, or on the same one in half duplex.
     *
     * @throws NotWiredException if the bench lacks a line, or cannot carry the format
     */
    default UartPort uart(String rxLine, String txLine, UartFormat format) {
        return new SoftUart(this, rxLine, txLine, format);
    }

    /** A new source of randomness that follows from the run's seed. */
    RandomGenerator random();

    /** Puts what the harness did into the trace, for the live rules. A device under test is not heard. */
    void note(Note note);

    /**
     * A new SPI master port.
     *
     * @throws NotWiredException if the bench lacks a line, or cannot carry the mode or the rate
     */
    default SpiPort spi(SpiSetup setup) {
        return new SoftSpi(this, setup);
    }
}
