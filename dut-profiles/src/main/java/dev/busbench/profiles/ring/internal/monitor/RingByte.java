package dev.busbench.profiles.ring.internal.monitor;

import dev.busbench.exchange.BusFrame;

/** One whole byte each way, from its first clock edge to its last. */
record RingByte(long start, long end, int command, int reply) implements BusFrame {}
