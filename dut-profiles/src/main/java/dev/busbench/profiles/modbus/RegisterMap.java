package dev.busbench.profiles.modbus;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Unit;
import java.util.List;

/**
 * What a user says about their servers: the values to measure, and those that tests may write.
 *
 * @param allowsBroadcast whether the writable points that all servers have may also be written by broadcast
 */
public record RegisterMap(List<RegisterPoint> points, boolean allowsBroadcast) {
    static final RegisterMap EMPTY = new RegisterMap(List.of(), false);

    /** That of the emulated servers, when the user gives none. */
    static final RegisterMap EXAMPLE = new RegisterMap(
            List.of(
                    example("supply", ModbusTable.INPUT, new Limits(4750, 5250, new Unit("mV"))),
                    example("ready", ModbusTable.DISCRETE, Limits.exactly(Quantity.count(1))),
                    example("setpoint", ModbusTable.HOLDING, Limits.none(Unit.NONE), 0x1234, 0xFEDC),
                    example("relay", ModbusTable.COIL, Limits.none(Unit.NONE), 1, 0)),
            true);

    /** The points that a server has. */
    public List<RegisterPoint> pointsOf(int server) {
        return points.stream()
                .filter(point -> point.servers().isEmpty() || point.servers().contains(server))
                .toList();
    }

    /** Whether a test may write an address of a server, which may be {@link ModbusFrame#BROADCAST}. */
    public boolean allowsWrite(int server, ModbusTable table, int address) {
        return (server != ModbusFrame.BROADCAST || allowsBroadcast)
                && pointsOf(server).stream()
                        .anyMatch(point -> point.table() == table
                                && point.address() == address
                                && !point.writes().isEmpty());
    }

    private static RegisterPoint example(String name, ModbusTable table, Limits limits, Integer... writes) {
        return new RegisterPoint(
                name, List.of(), table, 0, RegisterPoint.Type.UINT16, false, 1, limits, List.of(writes));
    }
}
