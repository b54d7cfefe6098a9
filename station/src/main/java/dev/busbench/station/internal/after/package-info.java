/** The bench file's {@code after} command, which prints a label or tells an MES. Not API. */
@NullMarked
package dev.busbench.station.internal.after;

import org.jspecify.annotations.NullMarked;
