/** Reads the output of unit tests that run on the board. */
@NullMarked
package dev.busbench.ontarget.internal;

import org.jspecify.annotations.NullMarked;
