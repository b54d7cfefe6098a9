/** The {@code can} profile. */
@NullMarked
package dev.busbench.profiles.standard.internal.can;

import org.jspecify.annotations.NullMarked;
