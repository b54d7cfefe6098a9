package dev.busbench.profiles.modbus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request of function 23, as the write of function 16 and the read of function 3 that it stands for, in that order. */
record ReadWriteRegisters(ModbusFrame write, ModbusFrame read) {
    static final int CODE = 23;
    static final String NAME = "read and write registers";
    /** Where the byte count is in a request's data. */
    static final int COUNT_AT = 8;

    private static final int MOST_WRITTEN = 121;

    /** Null for another function, or if the length is not that of a request. */
    static @Nullable ReadWriteRegisters of(ModbusFrame request) {
        List<Integer> data = request.data();
        if (request.code() != CODE || data.size() <= COUNT_AT || data.size() != COUNT_AT + 1 + data.get(COUNT_AT)) {
            return null;
        }
        return new ReadWriteRegisters(
                new ModbusFrame(request.server(), ModbusFunction.WRITE_REGISTERS.code(), data.subList(4, data.size())),
                new ModbusFrame(request.server(), ModbusFunction.READ_HOLDING_REGISTERS.code(), data.subList(0, 4)));
    }

    @Nullable
    String illegality() {
        if (write.quantity() < 1 || write.quantity() > MOST_WRITTEN) {
            return "the quantity to write was " + write.quantity() + "; it must be 1 to " + MOST_WRITTEN;
        }
        return read.illegality() != null ? read.illegality() : write.illegality();
    }

    String describe() {
        return "read registers at " + read.address() + ", quantity " + read.quantity() + ", and write at "
                + write.address() + ", quantity " + write.quantity();
    }
}
