package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.profiles.greenhouse.GreenhouseCodec;
import dev.busbench.profiles.internal.Hex;

/** An address and the data after it: a request from the master, or a slave's reply. */
record AddressedByte(int slave, int data, long start, long dataStart, long end) {
    @Override
    public String toString() {
        return GreenhouseCodec.text(GreenhouseCodec.address(slave)) + " " + Hex.digits(data);
    }
}
