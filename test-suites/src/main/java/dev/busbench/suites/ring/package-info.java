/** The bundled suites of {@code spi-ring}. */
@NullMarked
package dev.busbench.suites.ring;

import org.jspecify.annotations.NullMarked;
