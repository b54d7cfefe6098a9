/** The record of each board, and what is asked of the results database. Not API. */
@NullMarked
package dev.busbench.station.internal.results;

import org.jspecify.annotations.NullMarked;
