/** Tests one board and keeps its record. Not API. */
@NullMarked
package dev.busbench.station.internal.acceptance;

import org.jspecify.annotations.NullMarked;
