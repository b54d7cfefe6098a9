/** Loads the suites and profiles of a user's own build. Not API. */
@NullMarked
package dev.busbench.classpath.internal;

import org.jspecify.annotations.NullMarked;
