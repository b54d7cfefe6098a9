/** Charts of timing figures and margins. Not API. */
@NullMarked
package dev.busbench.reports.internal.chart;

import org.jspecify.annotations.NullMarked;
