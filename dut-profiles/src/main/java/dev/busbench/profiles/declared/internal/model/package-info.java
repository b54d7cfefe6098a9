/** The emulated master of a profile file, and the ports that both sides build on. Not API. */
@NullMarked
package dev.busbench.profiles.declared.internal.model;

import org.jspecify.annotations.NullMarked;
