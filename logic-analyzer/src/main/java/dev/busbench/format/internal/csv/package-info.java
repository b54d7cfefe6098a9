/** Captures as delimited text: analyzers' and oscilloscopes' exports, and plain tables. */
@NullMarked
package dev.busbench.format.internal.csv;

import org.jspecify.annotations.NullMarked;
