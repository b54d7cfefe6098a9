package dev.busbench.profiles.motor;

import dev.busbench.input.Setting;

/** The speed byte of a command. */
public enum Speed {
    FAST(0xD4),
    MEDIUM(0xD5),
    SLOW(0xD6);

    final int code;

    Speed(int code) {
        this.code = code;
    }

    /** The parameter that holds this speed's PWM duty. */
    public Setting<Double> duty() {
        return switch (this) {
            case FAST -> MotorBusParameters.DUTY_FAST;
            case MEDIUM -> MotorBusParameters.DUTY_MEDIUM;
            case SLOW -> MotorBusParameters.DUTY_SLOW;
        };
    }
}
