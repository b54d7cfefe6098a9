/** Asynchronous serial characters. */
@NullMarked
package dev.busbench.decode.internal.uart;

import org.jspecify.annotations.NullMarked;
