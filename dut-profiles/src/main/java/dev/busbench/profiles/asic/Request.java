package dev.busbench.profiles.asic;

/** A frame from the master. Of {@code outputs} it carries only what its kind has room for. */
public record Request(Kind kind, int address, Io outputs) implements Message {
    /** The highest address that five bits hold. */
    public static final int LAST_ADDRESS = 31;

    /** Clears every output of every peripheral. */
    public static final Request SWITCH_OFF = new Request(Kind.SWITCH_OFF, 0, Io.OFF);

    /** The master's four frames. */
    public enum Kind {
        DIGITAL(0b00, 33),
        SWITCH_OFF(0b01, 23),
        MIXED(0b10, 41),
        CHECK(0b11, 23);

        final int code;
        final int bits;

        Kind(int code, int bits) {
            this.code = code;
            this.bits = bits;
        }
    }

    /** Refuses an address that does not fit its field. */
    public Request {
        if (address < 0 || address > LAST_ADDRESS) {
            throw new IllegalArgumentException("the address " + address + " must be 0 to " + LAST_ADDRESS);
        }
    }

    /** Asks for a peripheral's inputs. */
    public static Request check(int address) {
        return new Request(Kind.CHECK, address, Io.OFF);
    }

    /** Sets a peripheral's digital outputs. */
    public static Request digital(int address, int outputs) {
        return new Request(Kind.DIGITAL, address, new Io(outputs, 0));
    }

    /** Sets all of a peripheral's outputs. */
    public static Request mixed(int address, Io outputs) {
        return new Request(Kind.MIXED, address, outputs);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case CHECK -> "check " + address;
            case SWITCH_OFF -> "switch-off";
            case DIGITAL -> "digital %d = 0x%03X".formatted(address, outputs.digital());
            case MIXED -> "mixed " + address + " = " + outputs;
        };
    }
}
