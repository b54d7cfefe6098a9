/** The profiles that a file can declare. Not API. */
@NullMarked
package dev.busbench.profiles.declared.internal;

import org.jspecify.annotations.NullMarked;
