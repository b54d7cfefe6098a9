/** A capture file, judged and reported as a run of one test. Not API. */
@NullMarked
package dev.busbench.reports.internal.check;

import org.jspecify.annotations.NullMarked;
