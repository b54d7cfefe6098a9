/** What the bundled profiles share. Not API. */
@NullMarked
package dev.busbench.profiles.internal;

import org.jspecify.annotations.NullMarked;
