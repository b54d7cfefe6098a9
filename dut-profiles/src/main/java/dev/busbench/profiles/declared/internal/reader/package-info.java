/** Reads a profile file. Not API. */
@NullMarked
package dev.busbench.profiles.declared.internal.reader;

import org.jspecify.annotations.NullMarked;
