/** The bundled suites of {@code pic-motor-bus}. */
@NullMarked
package dev.busbench.suites.motor;

import org.jspecify.annotations.NullMarked;
