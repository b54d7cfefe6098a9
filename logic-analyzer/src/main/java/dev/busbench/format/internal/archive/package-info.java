/** Zip archives of samples, read with their runs of idle samples left packed. Not API. */
@NullMarked
package dev.busbench.format.internal.archive;

import org.jspecify.annotations.NullMarked;
