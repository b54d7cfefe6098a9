/** The {@code spi-ring} profile: one PLC reads and writes another's register file over SPI. */
@NullMarked
package dev.busbench.profiles.ring;

import org.jspecify.annotations.NullMarked;
