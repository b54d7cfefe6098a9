package dev.busbench.profiles.motor.internal;

import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.board.internal.Board;
import dev.busbench.board.internal.ChipSocket;
import dev.busbench.input.InputException;
import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorLines;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A slave's PIC16F84A, with its position sensors and the de-multiplexer before its H-bridge. */
final class MotorSlaveBoard implements Board {
    @Override
    public String chip() {
        return MotorMasterBoard.CHIP;
    }

    @Override
    public double hertz() {
        return MotorMasterBoard.HERTZ;
    }

    @Override
    public Map<String, String> parameters(List<Integer> eeprom) {
        int address = eeprom.get(0);
        if (address < 0x01 || address > 0xFE) {
            throw new InputException("the first byte of the EEPROM is " + Hex.of(address)
                    + ", not a slave's address; build one into the image, or give 'eeprom' in a bench file");
        }
        // Firmware may wait for its supply before it listens.
        return Map.of(MotorBusParameters.SLAVES.name(), Hex.of(address), MotorBusParameters.BOOT.name(), "250ms");
    }

    @Override
    public void wire(ChipSocket socket, Settings settings) {
        int address = socket.eeprom().get(0);
        MotorMasterBoard.wirePortA(socket);
        socket.connect("RB7", MotorLines.IO1.name());
        socket.connect("RB6", MotorLines.IO2.name());
        for (MotorLines.SensorPin pin : MotorLines.SensorPin.values()) {
            String line =
                    way(pin == settings.get(MotorBusParameters.FORWARD_SENSOR)).sensorLine(address);
            if (socket.wiring().has(line)) {
                socket.connect(pin.name(), line);
            } else {
                socket.track(pin.name());
            }
        }
        Map<Direction, Pin> selects = new EnumMap<>(Direction.class);
        for (MotorLines.SelectPin pin : MotorLines.SelectPin.values()) {
            selects.put(way(pin == settings.get(MotorBusParameters.FORWARD_SELECT)), socket.track(pin.name()));
        }
        List<Pin> gates =
                List.of(socket.track("RB0"), socket.track("RB3"), MotorLines.enable(socket.wiring(), settings));
        demultiplex(socket.wiring(), address, gates, selects);
    }

    private static Direction way(boolean forward) {
        return forward ? Direction.FORWARD : Direction.BACKWARD;
    }

    /** A side is driven while the PWM, the enable and MA_E are all on, and its select pin alone is high. */
    private static void demultiplex(Wiring wiring, int address, List<Pin> gates, Map<Direction, Pin> selects) {
        List<Pin> inputs =
                Stream.concat(gates.stream(), selects.values().stream()).toList();
        selects.forEach((way, select) -> {
            List<Pin> taps = Stream.of(way.driveLine(address), MotorLines.PWM.name())
                    .filter(wiring::has)
                    .map(wiring::pin)
                    .toList();
            Pin other = Objects.requireNonNull(selects.get(way.opposite()));
            Runnable update = () -> {
                boolean on =
                        select.isHigh() && !other.isHigh() && gates.stream().allMatch(Pin::isHigh);
                // The taps are pulled down, and the common one is a diode OR.
                taps.forEach(on ? tap -> tap.set(true) : Pin::release);
            };
            // One write to the port moves several pins; looking once they all have moved avoids a glitch.
            inputs.forEach(
                    input -> input.onChange((time, high) -> wiring.clock().at(time, update)));
        });
    }
}
