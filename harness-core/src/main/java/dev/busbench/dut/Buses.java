package dev.busbench.dut;

import dev.busbench.bench.Model;

/** The harness as the master of the board's I²C and SPI buses. */
public interface Buses {
    /**
     * Writes to a 7-bit address, and then reads after a repeated start. Either part may be empty.
     *
     * @throws AssertionError if the address or a written byte is not acknowledged
     */
    int[] i2c(String bus, int address, int[] write, int readCount);

    /** Under one select, writes bytes and then clocks in more, which it returns. */
    int[] spi(String bus, int[] write, int readCount);

    /** The side that the harness plays on a bus with a protocol, such as the {@code DeclaredBus} of a profile file. It switches the board on. */
    <T extends Model> T model(String bus, Class<T> type);
}
