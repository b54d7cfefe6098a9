/** Writes a run's folder, from the parts that the packages below this one make. Not API. */
@NullMarked
package dev.busbench.reports.internal;

import org.jspecify.annotations.NullMarked;
