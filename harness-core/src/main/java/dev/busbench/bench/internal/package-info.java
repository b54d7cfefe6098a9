/** Ports built on pins. Not API. */
@NullMarked
package dev.busbench.bench.internal;

import org.jspecify.annotations.NullMarked;
