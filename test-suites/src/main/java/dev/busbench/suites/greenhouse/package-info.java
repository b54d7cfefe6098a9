/** The bundled suites of {@code rs485-greenhouse}. */
@NullMarked
package dev.busbench.suites.greenhouse;

import org.jspecify.annotations.NullMarked;
