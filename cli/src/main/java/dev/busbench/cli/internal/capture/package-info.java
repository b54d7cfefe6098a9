/** The commands that read a capture file. Not API. */
@NullMarked
package dev.busbench.cli.internal.capture;

import org.jspecify.annotations.NullMarked;
