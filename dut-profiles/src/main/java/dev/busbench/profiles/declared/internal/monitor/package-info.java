/** Judges a trace by a profile file. Not API. */
@NullMarked
package dev.busbench.profiles.declared.internal.monitor;

import org.jspecify.annotations.NullMarked;
