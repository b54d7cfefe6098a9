/** The bundled suites of {@code uart-packet-net}. */
@NullMarked
package dev.busbench.suites.packet;

import org.jspecify.annotations.NullMarked;
