package dev.busbench.parts.internal;

/** A chip that answers the same under each select, as a converter does. */
public final class SpiReply implements SpiPart.Logic {
    public static final int SIZE = 4096;

    private final PartMemory memory;

    SpiReply(PartMemory memory) {
        this.memory = memory;
    }

    @Override
    public int first() {
        return memory.get(0);
    }

    @Override
    public int received(int index, int value) {
        return index + 1 < SIZE ? memory.get(index + 1) : 0;
    }
}
