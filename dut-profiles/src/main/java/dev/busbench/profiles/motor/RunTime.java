package dev.busbench.profiles.motor;

import dev.busbench.input.Setting;

/** The time byte of a command. */
public enum RunTime {
    SHORT(0x20),
    MIDDLE(0x33),
    LONG(0x65);

    final int code;

    RunTime(int code) {
        this.code = code;
    }

    /** The parameter that holds how long the motor runs. */
    public Setting<Long> length() {
        return switch (this) {
            case SHORT -> MotorBusParameters.TIME_SHORT;
            case MIDDLE -> MotorBusParameters.TIME_MIDDLE;
            case LONG -> MotorBusParameters.TIME_LONG;
        };
    }
}
