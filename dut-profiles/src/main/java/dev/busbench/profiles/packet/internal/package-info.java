/** The entry point of {@code uart-packet-net}, and the board of its simulated chip. Not API. */
@NullMarked
package dev.busbench.profiles.packet.internal;

import org.jspecify.annotations.NullMarked;
