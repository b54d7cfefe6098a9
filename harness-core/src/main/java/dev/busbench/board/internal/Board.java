package dev.busbench.board.internal;

import dev.busbench.input.Settings;
import java.util.List;
import java.util.Map;

/** A board without its firmware: the chip, its pin-out, and any logic between it and the profile's lines. */
public interface Board {
    /** The chip's name, such as {@code pic16f84a}. */
    String chip();

    /** The chip's clock. */
    double hertz();

    /**
     * The parameter values that describe a bench with just this board, such as the roster.
     *
     * @param eeprom the chip's whole EEPROM; an erased byte is 0xFF
     * @throws InputException if the board cannot work with this EEPROM
     */
    default Map<String, String> parameters(List<Integer> eeprom) {
        return Map.of();
    }

    /** Wires the chip, before each test. */
    void wire(ChipSocket socket, Settings settings);
}
