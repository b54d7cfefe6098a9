package dev.busbench.profiles.ring.internal;

import dev.busbench.board.internal.Board;
import dev.busbench.board.internal.ChipSocket;
import dev.busbench.input.Settings;
import dev.busbench.profiles.ring.RingLines;
import dev.busbench.profiles.ring.RingParameters;
import java.util.List;
import java.util.Map;

/** The MD100's ATmega32, on its hardware SPI pins. */
final class RingSlaveBoard implements Board {
    @Override
    public String chip() {
        return "atmega32";
    }

    @Override
    public double hertz() {
        return 8e6;
    }

    @Override
    public Map<String, String> parameters(List<Integer> eeprom) {
        // Firmware may wait for its supply before it listens.
        return Map.of(RingParameters.BOOT.name(), "250ms");
    }

    @Override
    public void wire(ChipSocket socket, Settings settings) {
        socket.connect("SS", RingLines.SS.name());
        socket.connect("MOSI", RingLines.MOSI.name());
        socket.connect("MISO", RingLines.MISO.name());
        socket.connect("SCK", RingLines.SCLK.name());
    }
}
