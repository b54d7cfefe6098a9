package dev.busbench.profiles.packet.internal;

import dev.busbench.board.internal.Board;
import dev.busbench.board.internal.ChipSocket;
import dev.busbench.input.Settings;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketParameters;
import java.util.List;
import java.util.Map;

/**
 * The protocol names no board, so this is the commonest one: an Arduino's chip and clock. Its transceiver turns around by
 * itself, which suits firmware with any enable pin, or none.
 */
final class NodeBoard implements Board {
    @Override
    public String chip() {
        return "atmega328p";
    }

    @Override
    public double hertz() {
        return 16e6;
    }

    @Override
    public Map<String, String> parameters(List<Integer> eeprom) {
        // The protocol does not say where a node keeps its unit, so the EEPROM cannot tell it.
        return Map.of(PacketParameters.NODES.name(), "1", PacketParameters.BOOT.name(), "250ms");
    }

    @Override
    public void wire(ChipSocket socket, Settings settings) {
        socket.connect("RS485", PacketLines.NAME);
    }
}
