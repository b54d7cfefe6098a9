/** The {@code uart} profile. */
@NullMarked
package dev.busbench.profiles.standard.internal.uart;

import org.jspecify.annotations.NullMarked;
