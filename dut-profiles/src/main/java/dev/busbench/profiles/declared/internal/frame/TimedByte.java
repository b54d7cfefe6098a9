package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.rule.Side;

/**
 * A byte on the bus.
 *
 * @param sender {@link Side#BOTH} on a shared wire, where only the frame's layout tells
 * @param isSound false if the transport saw it damaged
 */
public record TimedByte(long start, long end, int value, Side sender, boolean isSound) {}
