/** What tests and device models see of a bench: its clock and its pins. Nothing here says what stands behind them. */
@NullMarked
package dev.busbench.bench;

import org.jspecify.annotations.NullMarked;
