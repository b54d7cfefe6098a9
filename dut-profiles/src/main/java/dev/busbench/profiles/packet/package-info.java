/** The {@code uart-packet-net} profile: a host that polls nodes with CRC packets on one RS-485 pair. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.profiles.packet;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
