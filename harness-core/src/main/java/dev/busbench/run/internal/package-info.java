/** The runner, and what it tells its listeners. Not API. */
@NullMarked
package dev.busbench.run.internal;

import org.jspecify.annotations.NullMarked;
