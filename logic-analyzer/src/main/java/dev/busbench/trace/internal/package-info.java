/** How a sink ends a stream early. Not API. */
@NullMarked
package dev.busbench.trace.internal;

import org.jspecify.annotations.NullMarked;
