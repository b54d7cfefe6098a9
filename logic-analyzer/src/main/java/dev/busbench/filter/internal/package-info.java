/** Stream plumbing. Not API. */
@NullMarked
package dev.busbench.filter.internal;

import org.jspecify.annotations.NullMarked;
