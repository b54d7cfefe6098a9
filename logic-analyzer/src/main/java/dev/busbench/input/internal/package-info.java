/** Helpers for reading what users wrote. Not API. */
@NullMarked
package dev.busbench.input.internal;

import org.jspecify.annotations.NullMarked;
