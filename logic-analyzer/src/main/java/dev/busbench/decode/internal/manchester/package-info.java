/** Manchester frames. */
@NullMarked
package dev.busbench.decode.internal.manchester;

import org.jspecify.annotations.NullMarked;
