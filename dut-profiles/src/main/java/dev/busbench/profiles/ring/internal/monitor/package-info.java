/** Judges a trace of {@code spi-ring}. Not API. */
@NullMarked
package dev.busbench.profiles.ring.internal.monitor;

import org.jspecify.annotations.NullMarked;
