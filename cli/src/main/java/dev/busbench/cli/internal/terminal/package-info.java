/** What the commands print and ask, and how they exit. Not API. */
@NullMarked
package dev.busbench.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
