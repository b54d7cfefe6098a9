/** The pulses and colours of WS281x LED strings. */
@NullMarked
package dev.busbench.decode.internal.ws281x;

import org.jspecify.annotations.NullMarked;
