/** Judges a trace of {@code modbus-rtu}. Not API. */
@NullMarked
package dev.busbench.profiles.modbus.internal.monitor;

import org.jspecify.annotations.NullMarked;
