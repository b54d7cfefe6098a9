/** The chips that the harness plays around a board. */
@NullMarked
package dev.busbench.parts.internal;

import org.jspecify.annotations.NullMarked;
