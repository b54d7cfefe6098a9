/** The entry point of {@code asic-io-bus}. Not API. */
@NullMarked
package dev.busbench.profiles.asic.internal;

import org.jspecify.annotations.NullMarked;
