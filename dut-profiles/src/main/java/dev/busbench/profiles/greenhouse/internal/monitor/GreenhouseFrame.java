package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.exchange.BusFrame;
import dev.busbench.profiles.greenhouse.Sensor;
import dev.busbench.receive.UartCharacter;
import org.jspecify.annotations.Nullable;

/** What one side says in one go. {@code data} is the code, the value or the confirmation. */
record GreenhouseFrame(Kind kind, int slave, int data, long start, long end) implements BusFrame {

    enum Kind {
        ROLL_CALL,
        CONFIRMATION,
        READING,
        /** A reading's code once more, with no address. */
        REPEAT,
        /** Also a code that the slave lacks. */
        ACTION,
        VALUE
    }

    static GreenhouseFrame of(Kind kind, AddressedByte pair) {
        return new GreenhouseFrame(kind, pair.slave(), pair.data(), pair.start(), pair.end());
    }

    static GreenhouseFrame of(Kind kind, int slave, UartCharacter character) {
        return new GreenhouseFrame(kind, slave, character.value(), character.start(), character.end());
    }

    /** The sensor that it asks for, if it is a reading or its repeat. */
    @Nullable
    Sensor sensor() {
        return kind == Kind.READING || kind == Kind.REPEAT ? Sensor.at(slave, data) : null;
    }
}
