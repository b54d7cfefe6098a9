/** Wires as edges: the streaming interfaces and the in-memory trace. Every time is a {@code long} of nanoseconds. */
@NullMarked
package dev.busbench.trace;

import org.jspecify.annotations.NullMarked;
