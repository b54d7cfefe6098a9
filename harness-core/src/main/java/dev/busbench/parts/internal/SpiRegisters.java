package dev.busbench.parts.internal;

/** The usual sensor on SPI: the first byte is a register and a direction, and each further byte moves on by one. */
public final class SpiRegisters implements SpiPart.Logic {
    public static final int SIZE = 128;

    private final PartMemory memory;
    private final int readBit;
    private int first;

    SpiRegisters(PartMemory memory, int readBit) {
        this.memory = memory;
        this.readBit = readBit;
    }

    @Override
    public int received(int index, int value) {
        first = index == 0 ? value : first;
        if (first / SIZE == readBit) {
            return memory.get(first + index);
        }
        if (index > 0) {
            memory.put(first + index - 1, value);
        }
        return 0;
    }
}
