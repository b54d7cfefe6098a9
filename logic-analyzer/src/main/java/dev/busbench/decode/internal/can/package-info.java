/** CAN and CAN FD frames. */
@NullMarked
package dev.busbench.decode.internal.can;

import org.jspecify.annotations.NullMarked;
