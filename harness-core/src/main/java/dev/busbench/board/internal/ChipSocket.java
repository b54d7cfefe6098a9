package dev.busbench.board.internal;

import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import java.util.List;

/** A simulated chip's pins, by their names in the data sheet. Each can be wired once. */
public interface ChipSocket {
    /** The bench, for the board's own logic. */
    Wiring wiring();

    /** The chip's whole EEPROM at power-up. */
    List<Integer> eeprom();

    /** Wires a pin to one of the profile's lines. */
    void connect(String pin, String line);

    /** Wires a pin to a pulled-down track that stays on the board and is not traced, and returns its other end. */
    Pin track(String pin);
}
