/** The {@code onewire} profile. */
@NullMarked
package dev.busbench.profiles.standard.internal.onewire;

import org.jspecify.annotations.NullMarked;
