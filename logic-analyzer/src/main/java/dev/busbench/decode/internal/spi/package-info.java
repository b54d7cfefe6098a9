/** SPI words. */
@NullMarked
package dev.busbench.decode.internal.spi;

import org.jspecify.annotations.NullMarked;
