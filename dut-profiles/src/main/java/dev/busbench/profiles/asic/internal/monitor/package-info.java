/** Judges a trace of {@code asic-io-bus}. Not API. */
@NullMarked
package dev.busbench.profiles.asic.internal.monitor;

import org.jspecify.annotations.NullMarked;
