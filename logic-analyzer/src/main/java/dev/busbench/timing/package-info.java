/** Quantities, limits, and the statistics of times measured on a trace. */
@NullMarked
package dev.busbench.timing;

import org.jspecify.annotations.NullMarked;
