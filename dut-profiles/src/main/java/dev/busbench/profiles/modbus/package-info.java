/** The {@code modbus-rtu} profile: a client and its servers on a serial line. */
@NullMarked
package dev.busbench.profiles.modbus;

import org.jspecify.annotations.NullMarked;
