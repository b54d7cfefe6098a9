package dev.busbench.profiles.motor;

import org.apiguardian.api.API;

/** The state of the two framing lines. */
public enum Framing {
    /** {@code 00}: the address byte. */
    ADDRESS(false, false),
    /** {@code 01}: the ACK byte. */
    ACK(false, true),
    /** {@code 10}: the command bytes. */
    COMMAND(true, false),
    /** {@code 11}: the end of a transaction, and idle. */
    IDLE(true, true);

    @API(status = API.Status.INTERNAL)
    public final boolean io1;

    final boolean io2;

    Framing(boolean io1, boolean io2) {
        this.io1 = io1;
        this.io2 = io2;
    }

    @API(status = API.Status.INTERNAL)
    public static Framing of(boolean io1, boolean io2) {
        return io1 ? (io2 ? IDLE : COMMAND) : (io2 ? ACK : ADDRESS);
    }

    /** IO1 and IO2 as digits. */
    @Override
    public String toString() {
        return (io1 ? "1" : "0") + (io2 ? "1" : "0");
    }
}
