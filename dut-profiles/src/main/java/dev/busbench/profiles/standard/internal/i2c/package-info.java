/** The {@code i2c} profile. */
@NullMarked
package dev.busbench.profiles.standard.internal.i2c;

import org.jspecify.annotations.NullMarked;
