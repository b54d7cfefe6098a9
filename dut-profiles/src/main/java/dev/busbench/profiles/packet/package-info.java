/** The {@code uart-packet-net} profile: a host that polls nodes with CRC packets on one RS-485 pair. */
@NullMarked
package dev.busbench.profiles.packet;

import org.jspecify.annotations.NullMarked;
