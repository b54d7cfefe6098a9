package dev.busbench.profiles.greenhouse;

import dev.busbench.decode.internal.uart.UartCharacter;
import dev.busbench.exchange.internal.BusFrame;
import org.jspecify.annotations.Nullable;

/** What one side says in one go. {@code data} is the code, the value or the confirmation. */
record Turn(Kind kind, int slave, int data, long start, long end) implements BusFrame {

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

    static Turn of(Kind kind, AddressedByte pair) {
        return new Turn(kind, pair.slave(), pair.data(), pair.start(), pair.end());
    }

    static Turn of(Kind kind, int slave, UartCharacter character) {
        return new Turn(kind, slave, character.value(), character.start(), character.end());
    }

    /** The sensor that it asks for, if it is a reading or its repeat. */
    @Nullable
    Sensor sensor() {
        return kind == Kind.READING || kind == Kind.REPEAT ? Sensor.at(slave, data) : null;
    }
}
