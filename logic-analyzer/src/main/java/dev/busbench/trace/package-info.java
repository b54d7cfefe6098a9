/** Wires as edges: the streaming interfaces and the in-memory trace. Every time is a {@code long} of nanoseconds. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.trace;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
