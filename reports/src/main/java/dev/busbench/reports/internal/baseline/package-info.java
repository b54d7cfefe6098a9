/** Compares a run with its baseline. Not API. */
@NullMarked
package dev.busbench.reports.internal.baseline;

import org.jspecify.annotations.NullMarked;
