package dev.busbench.profiles.standard.internal.i2c;

import dev.busbench.profiles.standard.internal.Playback;

/** What the emulated bus carries: a register is written, read back after a repeated start, and a free address is called. */
final class I2cTraffic {
    private final Playback bus;
    private final double setUp;
    private final double low;
    private final double high;
    private boolean sda = true;

    I2cTraffic(Playback bus) {
        this.bus = bus;
        double period = bus.value(I2cSheet.F_SCL, 0);
        double leastLow = bus.value(I2cSheet.T_LOW, 0);
        double leastHigh = bus.value(I2cSheet.T_HIGH, 0);
        // A fault in one of the three leaves the others lawful where it can.
        if (bus.has(I2cSheet.F_SCL.fault())) {
            low = period / 2;
        } else {
            low = bus.has(I2cSheet.T_LOW.fault()) ? leastLow : Math.max(leastLow, period - leastHigh);
        }
        high = bus.has(I2cSheet.F_SCL.fault()) || bus.has(I2cSheet.T_LOW.fault())
                ? Math.max(period - low, low)
                : leastHigh;
        setUp = bus.value(I2cSheet.T_SU_DAT, low / 2);
    }

    void draw() {
        int address = bus.random().nextInt(0x08, 0x77) << 1;
        int value = bus.random().nextInt(0x100);
        bus.hold(I2cSheet.SCL, true, 0).hold(I2cSheet.SDA, true, low + high);
        start();
        bytes(true, address, 0x55, value);
        if (bus.has(I2cSheet.STOP_IN_BYTE)) {
            bits(0b1010, 4);
        }
        stop();
        start();
        bytes(true, address, 0x55);
        rise(true, bus.value(I2cSheet.T_SU_STA, high));
        start();
        bytes(true, address | 1);
        bus.hold(I2cSheet.SCL, false, bus.value(I2cSheet.T_STRETCH, 3 * low) - low);
        bytes(false, value);
        stop();
        start();
        bytes(false, address + 2);
        stop();
        if (bus.has(I2cSheet.SDA_STUCK)) {
            data(false, 0);
        }
    }

    private void start() {
        data(false, bus.value(I2cSheet.T_HD_STA, high));
    }

    private void stop() {
        rise(false, bus.value(I2cSheet.T_SU_STO, high));
        data(true, bus.value(I2cSheet.T_BUF, low));
    }

    private void bytes(boolean isAcknowledged, int... values) {
        for (int value : values) {
            bits(value << 1 | (isAcknowledged ? 0 : 1), Byte.SIZE + 1);
        }
    }

    private void bits(int value, int count) {
        for (int bit = count - 1; bit >= 0; bit--) {
            boolean isEarly = bus.has(I2cSheet.EARLY_DATA) && bit == Byte.SIZE / 2;
            rise((value >>> bit & 1) != 0, isEarly ? high * 0.95 : high);
            if (isEarly) {
                data(!sda, high * 0.05);
            }
        }
    }

    /** The low half of a clock pulse, and so much of its high half. */
    private void rise(boolean level, double nanos) {
        bus.hold(I2cSheet.SCL, false, low - setUp);
        data(level, setUp);
        bus.hold(I2cSheet.SCL, true, nanos);
    }

    private void data(boolean level, double nanos) {
        sda = level;
        bus.hold(I2cSheet.SDA, level, nanos);
    }
}
