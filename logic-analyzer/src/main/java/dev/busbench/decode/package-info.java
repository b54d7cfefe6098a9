/** Decoders, which turn edges into words. */
@NullMarked
package dev.busbench.decode;

import org.jspecify.annotations.NullMarked;
