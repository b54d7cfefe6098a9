/** The entry point of {@code spi-ring}, and the board of its simulated chip. Not API. */
@NullMarked
package dev.busbench.profiles.ring.internal;

import org.jspecify.annotations.NullMarked;
