/** Judges a trace of {@code uart-packet-net}. Not API. */
@NullMarked
package dev.busbench.profiles.packet.internal.monitor;

import org.jspecify.annotations.NullMarked;
