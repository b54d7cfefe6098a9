/** What a quality engineer reads: yield, a board's history, its certificate, and exports. Not API. */
@NullMarked
package dev.busbench.station.internal.quality;

import org.jspecify.annotations.NullMarked;
