/** The bundled suites of {@code asic-io-bus}. */
@NullMarked
package dev.busbench.suites.asic;

import org.jspecify.annotations.NullMarked;
