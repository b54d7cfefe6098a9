package dev.busbench.profiles.standard.internal.i2c;

import java.util.function.Function;

/** The speed modes of UM10204 that need no master code. */
enum I2cMode {
    /** The slowest that fits the usual clock rate; {@link #STANDARD} if there is no clock. */
    AUTO(100e3),
    STANDARD(100e3),
    FAST(400e3),
    FAST_PLUS(1e6);

    /** A clock that is a little too fast for a mode was meant to be of that mode. */
    private static final double SLACK = 1.1;

    private final double fastest;

    I2cMode(double fastest) {
        this.fastest = fastest;
    }

    static I2cMode fitting(double hertz) {
        return hertz <= STANDARD.fastest * SLACK ? STANDARD : hertz <= FAST.fastest * SLACK ? FAST : FAST_PLUS;
    }

    /** A row of the standard's table. */
    static Function<I2cMode, String> row(String standard, String fast, String fastPlus) {
        return mode -> switch (mode) {
            case AUTO, STANDARD -> standard;
            case FAST -> fast;
            case FAST_PLUS -> fastPlus;
        };
    }
}
