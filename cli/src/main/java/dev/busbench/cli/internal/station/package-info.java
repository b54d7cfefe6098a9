/** The commands and options of a station and its records. Not API. */
@NullMarked
package dev.busbench.cli.internal.station;

import org.jspecify.annotations.NullMarked;
