package dev.busbench.profiles.ring;

/** One whole byte each way, from its first clock edge to its last. */
record Exchange(long start, long end, int command, int reply) {}
