/** The report's first page: what failed, what was not judged, and the figures across builds. */
@NullMarked
package dev.busbench.reports.internal.summary;

import org.jspecify.annotations.NullMarked;
