/** Helpers for writing users' files. Not API. */
@NullMarked
package dev.busbench.output.internal;

import org.jspecify.annotations.NullMarked;
