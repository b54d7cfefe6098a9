/** The {@code ws281x} profile. */
@NullMarked
package dev.busbench.profiles.standard.internal.ws281x;

import org.jspecify.annotations.NullMarked;
