/** Two-tone square waves. */
@NullMarked
package dev.busbench.decode.internal.fsk;

import org.jspecify.annotations.NullMarked;
