/** The layouts of a profile file, and the frames that fit them. Not API. */
@NullMarked
package dev.busbench.profiles.declared.internal.frame;

import org.jspecify.annotations.NullMarked;
