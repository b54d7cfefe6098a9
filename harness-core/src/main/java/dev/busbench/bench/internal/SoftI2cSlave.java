package dev.busbench.bench.internal;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;

/** An I2C slave on pins, with 7-bit addresses, at whatever rate it is clocked. */
public final class SoftI2cSlave {
    /** From an acknowledge that ends a stretch to the release of SCL: the data set-up time of standard mode. */
    private static final long SET_UP_NS = 250;

    private final Clock clock;
    private final Pin scl;
    private final Pin sda;
    private final Device device;
    private Phase phase = Phase.IDLE;
    private boolean clockHigh;
    private boolean selected;
    private boolean stretching;
    private int pulses;
    private int in;
    private int out;

    /** What a slave says to a byte. */
    public enum Answer {
        ACK,
        NACK,
        /** Holds the clock low until {@link SoftI2cSlave#resume}. */
        STRETCH
    }

    /** What stands behind the pins. */
    public interface Device {
        /** A transfer opens, for this or any other address. */
        Answer addressed(int address, boolean isRead);

        /** The master has written a byte. */
        Answer written(int value);

        /** The next byte that the master reads. */
        int next();

        /** A stop or a repeated start has ended a transfer whose address was acknowledged. */
        void ended();
    }

    private enum Phase {
        IDLE,
        ADDRESS,
        WRITE,
        READ
    }

    public SoftI2cSlave(Wiring wiring, String sclLine, String sdaLine, Device device) {
        this.device = device;
        clock = wiring.clock();
        scl = wiring.pin(sclLine);
        sda = wiring.pin(sdaLine);
        clockHigh = scl.isHigh();
        scl.onChange((time, high) -> clocked(high));
        sda.onChange((time, high) -> {
            if (clockHigh && scl.isHigh()) {
                condition(high);
            }
        });
    }

    /** Ends a stretch with the answer that was put off. Does nothing if the clock is not being held. */
    public void resume(boolean acknowledge) {
        if (stretching) {
            stretching = false;
            answer(acknowledge ? Answer.ACK : Answer.NACK);
            clock.after(SET_UP_NS, scl::release);
        }
    }

    /** Forgets the transfer under way, and lets go of both lines. */
    public void abandon() {
        phase = Phase.IDLE;
        selected = false;
        stretching = false;
        sda.release();
        scl.release();
    }

    private void condition(boolean isStop) {
        phase = isStop ? Phase.IDLE : Phase.ADDRESS;
        pulses = 0;
        if (selected) {
            selected = false;
            device.ended();
        }
    }

    private void clocked(boolean high) {
        clockHigh = high;
        if (phase == Phase.IDLE) {
            return;
        }
        if (high) {
            in = in << 1 | (sda.isHigh() ? 1 : 0);
            pulses++;
        } else if (pulses > Byte.SIZE) {
            nextByte();
        } else if (phase == Phase.READ) {
            putBit();
        } else if (pulses == Byte.SIZE) {
            int value = in & 0xFF;
            answer(phase == Phase.ADDRESS ? device.addressed(value >>> 1, (value & 1) != 0) : device.written(value));
        }
    }

    private void answer(Answer answer) {
        if (answer == Answer.ACK) {
            selected = true;
            sda.set(false);
        } else if (answer == Answer.NACK) {
            phase = Phase.IDLE;
        } else {
            stretching = true;
            scl.set(false);
        }
    }

    private void nextByte() {
        pulses = 0;
        if (phase == Phase.ADDRESS) {
            phase = (in & 0b10) != 0 ? Phase.READ : Phase.WRITE;
        } else if (phase == Phase.READ && (in & 1) != 0) {
            phase = Phase.IDLE;
        }
        if (phase == Phase.READ) {
            out = device.next();
            putBit();
        } else {
            sda.release();
        }
    }

    private void putBit() {
        SoftI2c.drive(sda, pulses == Byte.SIZE || (out << pulses & 0x80) != 0);
    }
}
