package dev.busbench.profiles.modbus;

import dev.busbench.profiles.internal.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A request or a reply: the server's address, the function's code and the data, without the CRC. */
public record ModbusFrame(int server, int code, List<Integer> data) {
    /** The address of every server at once. */
    public static final int BROADCAST = 0;
    /** The highest address that the specification gives to a server. */
    public static final int LAST_SERVER = 247;

    static final int LAST_RESERVED = 255;

    /** The exception for a function that the server lacks. */
    public static final int ILLEGAL_FUNCTION = 1;

    @API(status = API.Status.INTERNAL)
    public static final int ILLEGAL_ADDRESS = 2;

    static final int ILLEGAL_VALUE = 3;

    @API(status = API.Status.INTERNAL)
    public static final int ADDRESSES = 0x10000;

    @API(status = API.Status.INTERNAL)
    public static final int EXCEPTION = 0x80;

    private static final int COIL_ON = 0xFF00;

    /** Copies the data. */
    public ModbusFrame {
        data = List.copyOf(data);
    }

    /** A request to read. Addresses count from 0, as on the wire. */
    public static ModbusFrame read(int server, ModbusTable table, int address, int quantity) {
        return new ModbusFrame(server, ModbusFunction.reading(table).code(), words(address, quantity));
    }

    /** A request to write. */
    public static ModbusFrame write(int server, ModbusFunction function, int address, List<Integer> values) {
        if (!function.writes() || values.isEmpty() || values.size() > function.most()) {
            throw new IllegalArgumentException(function + " cannot write " + values.size() + " values");
        }
        if (function.writesOne()) {
            int value = values.get(0);
            return new ModbusFrame(
                    server,
                    function.code(),
                    words(address, function.table().holdsBits() && value != 0 ? COIL_ON : value));
        }
        List<Integer> data = new ArrayList<>(words(address, values.size()));
        data.add(function.table().bytesFor(values.size()));
        data.addAll(function.table().pack(values));
        return new ModbusFrame(server, function.code(), data);
    }

    static List<Integer> words(int first, int second) {
        return ModbusTable.HOLDING.pack(List.of(first, second));
    }

    /** Whether this is an exception reply. */
    public boolean isException() {
        return code >= EXCEPTION;
    }

    /** Whether this is an exception reply with this code. */
    public boolean isException(int exception) {
        return isException() && data.equals(List.of(exception));
    }

    @Nullable
    @API(status = API.Status.INTERNAL)
    public ModbusFunction function() {
        return ModbusFunction.of(code);
    }

    /** Whether this is a request of a known function that asks for data. */
    @API(status = API.Status.INTERNAL)
    public boolean reads() {
        ModbusFunction function = function();
        return function == null ? isKnown() : !function.writes();
    }

    private boolean isKnown() {
        return function() != null || code == ReadWriteRegisters.CODE;
    }

    ModbusFrame with(List<Integer> other) {
        return new ModbusFrame(server, code, other);
    }

    ModbusFrame refused(int exception) {
        return new ModbusFrame(server, code | EXCEPTION, List.of(exception));
    }

    int address() {
        return word(0);
    }

    int quantity() {
        return Objects.requireNonNull(function()).writesOne() ? 1 : word(2);
    }

    /** The values in a legal request to write. */
    List<Integer> written() {
        ModbusFunction function = Objects.requireNonNull(function());
        if (function.writesMany()) {
            return function.table().unpack(data.subList(5, data.size()), quantity());
        }
        return List.of(function.table().holdsBits() ? word(2) / COIL_ON : word(2));
    }

    /** Whether the length is that of a request; it is for any unknown function. */
    @API(status = API.Status.INTERNAL)
    public boolean fitsRequest() {
        ModbusFunction function = function();
        if (function == null) {
            return code == ReadWriteRegisters.CODE ? ReadWriteRegisters.of(this) != null : !isException();
        }
        return function.writesMany() ? data.size() > 4 && data.size() == 5 + data.get(4) : data.size() == 4;
    }

    /** Whether the length is that of a reply; it is for any unknown function. */
    @API(status = API.Status.INTERNAL)
    public boolean fitsReply() {
        ModbusFunction function = function();
        if (!isKnown()) {
            return true;
        }
        return (function != null && function.writes())
                ? data.size() == 4
                : !data.isEmpty() && data.size() == 1 + data.get(0);
    }

    /** Why every server must refuse this request's length, quantity or value, if it must. */
    @Nullable
    @API(status = API.Status.INTERNAL)
    public String illegality() {
        if (code == ReadWriteRegisters.CODE) {
            ReadWriteRegisters parts = ReadWriteRegisters.of(this);
            return parts == null
                    ? data.size() + " bytes of data do not fit " + ReadWriteRegisters.NAME
                    : parts.illegality();
        }
        ModbusFunction function = function();
        if (function == null) {
            return null;
        }
        if (!fitsRequest()) {
            return data.size() + " bytes of data do not fit " + function;
        }
        if (quantity() < 1 || quantity() > function.most()) {
            return "the quantity was " + quantity() + "; it must be 1 to " + function.most();
        }
        int bytes = function.table().bytesFor(quantity());
        if (function.writesMany() && data.get(4) != bytes) {
            return "the byte count was " + data.get(4) + "; it must be " + bytes;
        }
        return function == ModbusFunction.WRITE_COIL && word(2) != 0 && word(2) != COIL_ON
                ? "the coil's value was " + Hex.of(word(2)) + "; it must be 0x0000 or 0xFF00"
                : null;
    }

    /** Whether a request of a known function reaches past the last address. */
    @API(status = API.Status.INTERNAL)
    public boolean overruns() {
        ReadWriteRegisters parts = ReadWriteRegisters.of(this);
        if (parts != null) {
            return parts.read().overruns() || parts.write().overruns();
        }
        return function() != null && fitsRequest() && address() + quantity() > ADDRESSES;
    }

    @API(status = API.Status.INTERNAL)
    public String asRequest() {
        ReadWriteRegisters parts = ReadWriteRegisters.of(this);
        if (parts != null) {
            return parts.describe();
        }
        ModbusFunction function = function();
        if (function == null || !fitsRequest()) {
            return "function " + code;
        }
        return function + " at " + address()
                + (function.writesOne() ? " = " + Hex.of(word(2)) : ", quantity " + quantity());
    }

    @API(status = API.Status.INTERNAL)
    public String asReply() {
        return (isException() ? "exception " : "reply ") + hex(data);
    }

    static String hex(List<Integer> bytes) {
        return bytes.stream().map(Hex::digits).collect(Collectors.joining(" "));
    }

    private int word(int at) {
        return (data.get(at) << 8) | data.get(at + 1);
    }
}
