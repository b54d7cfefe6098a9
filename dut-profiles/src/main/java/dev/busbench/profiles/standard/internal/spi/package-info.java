/** The {@code spi} profile. */
@NullMarked
package dev.busbench.profiles.standard.internal.spi;

import org.jspecify.annotations.NullMarked;
