/** The {@code modbus-rtu} profile: a client and its servers on a serial line. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.profiles.modbus;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
