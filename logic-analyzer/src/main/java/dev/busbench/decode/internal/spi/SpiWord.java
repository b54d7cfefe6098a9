package dev.busbench.decode.internal.spi;

/**
 * What was shifted both ways in one word.
 *
 * @param firstEdge its first clock edge, of either direction
 * @param lastEdge its last clock edge, of either direction
 * @param span the time from its first sampling edge to its last, which is {@code bits - 1} clock periods
 * @param bits how many bits were sampled
 * @param mosiKnown whether MOSI had a logic level at every sampling edge; a bit with none reads 0
 */
public record SpiWord(
        long firstEdge,
        long lastEdge,
        long span,
        int bits,
        long mosi,
        long miso,
        boolean mosiKnown,
        boolean misoKnown) {}
