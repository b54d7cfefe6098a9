/** Captures made from other captures: with glitches removed, or cut to a window around a trigger. */
@NullMarked
package dev.busbench.filter;

import org.jspecify.annotations.NullMarked;
