package dev.busbench.profiles.modbus;

import dev.busbench.profile.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One server's four tables, and how it serves a request from them. */
@API(status = API.Status.INTERNAL)
public final class ServerMemory {
    public static final int EMULATED_SIZE = 1000;

    private final Map<Cell, Integer> cells = new HashMap<>();
    private final int size;
    private final @Nullable Fault fault;

    private record Cell(ModbusTable table, int address) {}

    /** Each table has the addresses below {@code size}, and those of the points. */
    ServerMemory(List<RegisterPoint> points, int size, @Nullable Fault fault) {
        this.size = size;
        this.fault = fault;
        for (RegisterPoint point : points) {
            List<Integer> words = point.healthyWords();
            for (int i = 0; i < words.size(); i++) {
                cells.put(new Cell(point.table(), point.address() + i), words.get(i));
            }
        }
    }

    ModbusFrame serve(ModbusFrame request) {
        if (request.illegality() != null) {
            return request.refused(ModbusFrame.ILLEGAL_VALUE);
        }
        ReadWriteRegisters parts = ReadWriteRegisters.of(request);
        if (parts == null && request.function() == null) {
            return request.refused(ModbusFrame.ILLEGAL_FUNCTION);
        }
        List<ModbusFrame> steps = parts == null ? List.of(request) : List.of(parts.write(), parts.read());
        if (!steps.stream().flatMap(step -> range(step).stream()).allMatch(this::holds)) {
            return request.refused(ModbusFrame.ILLEGAL_ADDRESS);
        }
        List<Integer> data = List.of();
        for (ModbusFrame step : steps) {
            data = step.reads() ? read(table(step), range(step)) : write(step, range(step));
        }
        return request.with(data);
    }

    private boolean holds(Cell cell) {
        return cell.address() < size || cells.containsKey(cell);
    }

    private static ModbusTable table(ModbusFrame request) {
        return Objects.requireNonNull(request.function()).table();
    }

    private static List<Cell> range(ModbusFrame request) {
        return IntStream.range(0, request.quantity())
                .mapToObj(i -> new Cell(table(request), request.address() + i))
                .toList();
    }

    private List<Integer> read(ModbusTable table, List<Cell> range) {
        int error = table == ModbusTable.INPUT && ModbusFaults.SERVER_READS_HIGH.equals(fault) ? 0x1000 : 0;
        List<Integer> data = new ArrayList<>(table.pack(
                range.stream().map(cell -> cells.getOrDefault(cell, 0) + error).toList()));
        if (ModbusFaults.SERVER_SHORT_READ.equals(fault)) {
            data.remove(data.size() - 1);
        }
        data.add(0, data.size());
        return data;
    }

    private List<Integer> write(ModbusFrame request, List<Cell> range) {
        if (!ModbusFaults.SERVER_FORGETS.equals(fault)) {
            List<Integer> values = request.written();
            IntStream.range(0, range.size()).forEach(i -> cells.put(range.get(i), values.get(i)));
        }
        return ModbusFaults.SERVER_WRONG_ECHO.equals(fault)
                ? ModbusFrame.words(request.address() + 1, request.quantity())
                : request.data().subList(0, 4);
    }
}
