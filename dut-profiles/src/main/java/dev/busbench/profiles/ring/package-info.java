/** The {@code spi-ring} profile: one PLC reads and writes another's register file over SPI. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.profiles.ring;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
