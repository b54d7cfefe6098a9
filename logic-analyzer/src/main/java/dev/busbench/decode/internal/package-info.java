/** What the bundled decoders share. Not API. */
@NullMarked
package dev.busbench.decode.internal;

import org.jspecify.annotations.NullMarked;
