package dev.busbench.profiles.motor;

/** The direction byte of a command. */
public enum Direction {
    FORWARD(0x02, "FWD"),
    BACKWARD(0x01, "BWD");

    final int code;
    private final String abbreviation;

    Direction(int code, String abbreviation) {
        this.code = code;
        this.abbreviation = abbreviation;
    }

    /** The other direction. */
    public Direction opposite() {
        return this == FORWARD ? BACKWARD : FORWARD;
    }

    /** The tap on this side of a slave's H-bridge, such as {@code FWD_11}. */
    public String driveLine(int address) {
        return "%s_%02X".formatted(abbreviation, address);
    }

    /** The position sensor that ends a slave's travel this way, such as {@code STOP_FWD_11}. */
    public String sensorLine(int address) {
        return "STOP_" + driveLine(address);
    }
}
