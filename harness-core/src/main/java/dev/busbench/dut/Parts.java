package dev.busbench.dut;

/**
 * The chips that the harness plays on the board's buses, bit by bit. Add them before the test first waits, and they are
 * there from power-up. A bench that is too slow for a bus skips the test, and says why.
 */
public interface Parts {
    /** An I²C device. A write's first {@code pointerBytes} (1 or 2) set its register pointer, and each byte moves that on. */
    Part i2cDevice(String name, String bus, int address, int pointerBytes);

    /** An I²C EEPROM from {@code 24c01} to {@code 24c512}, erased. It has its pages, and is deaf for 5 ms after a write. */
    Part eeprom(String name, String bus, int address, String type);

    /** An SPI device with 128 registers. A transfer's first byte names one; its top bit is {@code readBit} for a read. */
    Part spiDevice(String name, String bus, int readBit);

    /** An SPI device that shifts out the same bytes under each select, and then zeros. They are its registers from 0. */
    Part spiReplier(String name, String bus, int... reply);

    /** A serial flash from {@code 25q10} (1 Mbit) to {@code 25q128}, erased. */
    Part flash(String name, String bus, String type);

    /** One that was added before. */
    Part named(String name);
}
