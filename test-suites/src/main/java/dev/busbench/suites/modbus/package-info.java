/** The bundled suites of {@code modbus-rtu}. */
@NullMarked
package dev.busbench.suites.modbus;

import org.jspecify.annotations.NullMarked;
