/** The names, numbers and parameters that every section of a profile file uses. Not API. */
@NullMarked
package dev.busbench.profiles.declared.internal.syntax;

import org.jspecify.annotations.NullMarked;
