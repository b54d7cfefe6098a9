/** Picks the telling part of a trace, and draws it. Not API. */
@NullMarked
package dev.busbench.reports.internal.waveform;

import org.jspecify.annotations.NullMarked;
