package dev.busbench.dut;

/** How a part misbehaves. */
public enum PartFault {
    NONE,
    /** It is not there: on I²C it acknowledges nothing, and on SPI it hears nothing and leaves MISO alone. */
    NACK,
    /** On I²C it holds SCL low after its address. A flash stays busy. */
    STRETCH,
    /** It holds SDA or MISO low. */
    HOLD_DATA
}
