/** Tests one board and keeps its record. Not API. */
@NullMarked
package dev.busbench.cli.internal.factory;

import org.jspecify.annotations.NullMarked;
