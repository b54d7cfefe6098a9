/** Carries the bytes of a profile file over UART, SPI or I2C. Not API. */
@NullMarked
package dev.busbench.profiles.declared.internal.transport;

import org.jspecify.annotations.NullMarked;
