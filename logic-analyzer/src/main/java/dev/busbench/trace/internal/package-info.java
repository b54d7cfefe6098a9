/** Sums up a capture. Not API. */
@NullMarked
package dev.busbench.trace.internal;

import org.jspecify.annotations.NullMarked;
