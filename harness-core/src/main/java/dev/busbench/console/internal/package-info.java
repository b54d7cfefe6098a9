/** A board's console: from bytes to text, matching, crash reports and the log. */
@NullMarked
package dev.busbench.console.internal;

import org.jspecify.annotations.NullMarked;
