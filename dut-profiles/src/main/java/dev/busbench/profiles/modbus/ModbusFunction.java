package dev.busbench.profiles.modbus;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The functions whose layout the profile knows. */
public enum ModbusFunction {
    READ_COILS(1, ModbusTable.COIL, 2000),
    READ_DISCRETE_INPUTS(2, ModbusTable.DISCRETE, 2000),
    READ_HOLDING_REGISTERS(3, ModbusTable.HOLDING, 125),
    READ_INPUT_REGISTERS(4, ModbusTable.INPUT, 125),
    WRITE_COIL(5, ModbusTable.COIL, 1),
    WRITE_REGISTER(6, ModbusTable.HOLDING, 1),
    WRITE_COILS(15, ModbusTable.COIL, 1968),
    WRITE_REGISTERS(16, ModbusTable.HOLDING, 123);

    private static final List<ModbusFunction> ALL = List.of(values());

    private final int code;
    private final ModbusTable table;
    private final int most;

    ModbusFunction(int code, ModbusTable table, int most) {
        this.code = code;
        this.table = table;
        this.most = most;
    }

    /** The function that reads a table. */
    public static ModbusFunction reading(ModbusTable table) {
        return ALL.stream()
                .filter(function -> function.table == table && !function.writes())
                .findFirst()
                .orElseThrow();
    }

    /** The functions that write a table: of one item, then of several. */
    public static List<ModbusFunction> writing(ModbusTable table) {
        return ALL.stream()
                .filter(function -> function.table == table && function.writes())
                .toList();
    }

    static @Nullable ModbusFunction of(int code) {
        for (ModbusFunction function : ALL) {
            if (function.code == code) {
                return function;
            }
        }
        return null;
    }

    /** Its number on the wire. */
    public int code() {
        return code;
    }

    /** The greatest quantity in one request. */
    public int most() {
        return most;
    }

    ModbusTable table() {
        return table;
    }

    @API(status = API.Status.INTERNAL)
    public boolean writes() {
        return code >= WRITE_COIL.code;
    }

    boolean writesOne() {
        return most == 1;
    }

    boolean writesMany() {
        return writes() && !writesOne();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
