/** I2C conditions and bytes. */
@NullMarked
package dev.busbench.decode.internal.i2c;

import org.jspecify.annotations.NullMarked;
