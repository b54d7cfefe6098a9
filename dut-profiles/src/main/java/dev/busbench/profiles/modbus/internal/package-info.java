/** The entry point of {@code modbus-rtu}. Not API. */
@NullMarked
package dev.busbench.profiles.modbus.internal;

import org.jspecify.annotations.NullMarked;
